FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
# The health check needs curl. A new volume takes its owner from the folder that it is mounted on.
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --no-create-home tracesheet \
 && install -d -o tracesheet -m 700 /data
COPY --from=build /build/target/tracesheet.jar /app/tracesheet.jar
USER 10001
WORKDIR /data
ENV TRACESHEET_DATA=/data TRACESHEET_EXERCISES=/exercises
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=15s --start-period=60s \
  CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/tracesheet.jar"]
