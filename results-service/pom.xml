<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hyplan</groupId>
    <artifactId>hyplan-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../services/pom.xml</relativePath>
  </parent>

  <artifactId>hyplan-results-service</artifactId>
  <description>Results in, queries out.</description>

  <dependencies>
    <dependency>
      <groupId>org.hyplan</groupId>
      <artifactId>hyplan-service-base</artifactId>
    </dependency>
    <!-- For the app: the plan view's scripts, and the catalogue. -->
    <dependency>
      <groupId>org.hyplan</groupId>
      <artifactId>hyplan-plan</artifactId>
    </dependency>
    <!-- Lets the app show a scenario's values before it is sent. Its version is also in index.html. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>js-yaml</artifactId>
      <version>4.1.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Lets the app pack a scenario's folder, and open a zipped one. Its version is also in index.html. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>jszip</artifactId>
      <version>3.10.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples/po-valley</directory>
        <targetPath>META-INF/resources/example</targetPath>
        <includes>
          <include>scenario.yaml</include>
          <include>plants.csv</include>
          <include>stations.csv</include>
          <include>solar_hourly.csv</include>
          <include>demand_profile.csv</include>
          <include>roads.*</include>
          <include>railways.*</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
