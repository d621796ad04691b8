# One target per service. From the repository's root:
#   docker build -f deploy/Dockerfile --target optimizer-service -t hyplan/optimizer-service:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -Dquick -Dmaven.test.skip -pl network-builder,optimizer-service,results-service -am package

# The solvers are linked against glibc, so Alpine will not do.
FROM eclipse-temurin:17-jre-noble AS runtime
ENV LANG=C.UTF-8 HYPLAN_HOST=0.0.0.0
WORKDIR /app
COPY LICENSE NOTICE THIRD-PARTY.md ./
COPY licenses/ licenses/
USER 10001:10001
EXPOSE 8080
# A share of the container's memory limit. The process that reads users' files gets a heap of the same size.
ENV HEAP_PERCENT=35
ENTRYPOINT ["sh", "-c", "exec java -XX:MaxRAMPercentage=$HEAP_PERCENT -XX:+ExitOnOutOfMemoryError -Djna.tmpdir=/tmp $HYPLAN_JAVA_OPTS -jar quarkus-run.jar"]

FROM runtime AS network-builder
COPY --from=build /src/network-builder/target/quarkus-app/ ./

FROM runtime AS optimizer-service
# It has two readers, and a solver.
ENV HEAP_PERCENT=12
COPY --from=build /src/optimizer-service/target/quarkus-app/ ./

FROM runtime AS results-service
COPY --from=build /src/results-service/target/quarkus-app/ ./
