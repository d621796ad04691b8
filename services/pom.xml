<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hyplan</groupId>
    <artifactId>hyplan</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>hyplan-services</artifactId>
  <description>The parent of everything that runs on Quarkus.</description>
  <packaging>pom</packaging>

  <properties>
    <quarkus.version>3.33.2</quarkus.version>
    <awssdk.version>2.59.7</awssdk.version>
    <!-- 'hyplan serve' needs the three services as libraries only, so the launcher sets this. -->
    <hyplan.librariesOnly>false</hyplan.librariesOnly>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The first import wins, so Jackson is the core's and not Quarkus'. -->
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>${jackson.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-bom</artifactId>
        <version>${quarkus.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-events</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-service-base</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-network-builder</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-optimizer-service</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-results-service</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hyplan</groupId>
        <artifactId>hyplan-serve</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-maven-plugin</artifactId>
          <version>${quarkus.version}</version>
          <configuration>
            <skip>${hyplan.librariesOnly}</skip>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>build</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Maven fetches an extension before any build, so the launcher goes without: 'hyplan solve' needs no Quarkus.
         Under Maven 3.8, Quarkus warns that it is not enabled even while it runs. -->
    <profile>
      <id>quarkus-extension</id>
      <activation>
        <property>
          <name>!hyplan.librariesOnly</name>
        </property>
      </activation>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <groupId>io.quarkus</groupId>
              <artifactId>quarkus-maven-plugin</artifactId>
              <extensions>true</extensions>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>
