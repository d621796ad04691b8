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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
