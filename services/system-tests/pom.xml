<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hyplan</groupId>
    <artifactId>hyplan-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>hyplan-system-tests</artifactId>
  <description>Tests of the packaged services, with the real broker and the real database.</description>

  <properties>
    <system.tags>!slow &amp; !benchmark &amp; !long</system.tags>
    <hyplan.benchmark>false</hyplan.benchmark>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hyplan</groupId>
      <artifactId>hyplan-serve</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hyplan</groupId>
      <artifactId>hyplan-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <groups>${system.tags}</groups>
          <systemPropertyVariables>
            <hyplan.root>${maven.multiModuleProjectDirectory}</hyplan.root>
            <hyplan.benchmark>${hyplan.benchmark}</hyplan.benchmark>
            <!-- Only for the classes that are marked OwnServers. -->
            <junit.jupiter.execution.parallel.enabled>true</junit.jupiter.execution.parallel.enabled>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With -DskipTests, these and the browser tests run alone. -->
    <profile>
      <id>long</id>
      <properties>
        <system.tags>long &amp; !slow &amp; !benchmark</system.tags>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <skipTests>false</skipTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>slow</id>
      <properties>
        <system.tags>slow</system.tags>
      </properties>
    </profile>
    <profile>
      <id>benchmark</id>
      <properties>
        <system.tags>benchmark</system.tags>
        <hyplan.benchmark>true</hyplan.benchmark>
      </properties>
    </profile>
  </profiles>
</project>
