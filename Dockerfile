FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 harvester && install -d -o harvester /data
COPY --from=build /build/target/harvester.jar /app/harvester.jar
USER harvester
WORKDIR /data
ENV HARVESTER_DATADIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=90s CMD curl -fsS "http://localhost:${SERVER_PORT:-8080}${SERVER_SERVLET_CONTEXTPATH}/actuator/health"
ENTRYPOINT ["java", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/harvester.jar"]
CMD ["serve"]
