web: java -Xmx300m -Xss512k -XX:+UseSerialGC -jar target/staircase-words.jar
