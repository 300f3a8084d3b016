FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package \
    && mkdir /app && tar -xzf target/harvester-*.tar.gz -C /app --strip-components=1

FROM eclipse-temurin:17-jre
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 harvester && install -d -o harvester /data /var/cache/harvester
COPY --from=build /app /app
# Scripts for earlier images call "java -jar /app/harvester.jar".
RUN ln -s /app/bin/harvester /usr/local/bin/harvester && ln -s lib/harvester.jar /app/harvester.jar
USER harvester
WORKDIR /data
ENV HARVESTER_DATADIR=/data CACHE_DIRECTORY=/var/cache/harvester JAVA_OPTS=-XX:+ExitOnOutOfMemoryError
# The first start makes the class-data archive, so that no container has to.
RUN harvester --version
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=90s CMD curl -fsS "http://localhost:${SERVER_PORT:-8080}${SERVER_SERVLET_CONTEXTPATH}/actuator/health"
ENTRYPOINT ["/app/bin/harvester"]
CMD ["serve"]
