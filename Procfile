web: java -Xmx264m -Xmn64m -Xss512k -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -XX:TrimNativeHeapInterval=2000 -jar target/staircase-words.jar
