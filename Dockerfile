FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /app
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip -Dexec.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --no-create-home staircase
WORKDIR /app
COPY --from=build /app/target/staircase-words.jar target/
# A class-data archive fits only the Java that made it, so it is made in this stage.
RUN java -Xmx32m -cp target/staircase-words.jar staircase.web.ArchiveTraining target/staircase-words.jsa
USER staircase
# There is no EXPOSE, because Dokku would then publish this port in place of 80.
ENV PORT=8080
CMD ["java", \
  "-Xmx264m", "-Xmn64m", "-Xss512k", "-XX:+UseSerialGC", \
  "-XX:+IgnoreUnrecognizedVMOptions", "-XX:TrimNativeHeapInterval=2000", \
  "-XX:SharedArchiveFile=target/staircase-words.jsa", "-Xlog:cds*=off", \
  "-XX:Tier4InvocationThreshold=100000", "-XX:Tier4CompileThreshold=300000", "-XX:Tier4BackEdgeThreshold=400000", \
  "-jar", "target/staircase-words.jar"]
