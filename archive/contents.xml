<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>${hyplan.platform}</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <!-- Every mode is given, so that the builder's umask cannot lock other users out. -->
  <files>
    <file>
      <source>../hyplan</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>target/${project.build.finalName}.jar</source>
      <outputDirectory>program</outputDirectory>
      <destName>hyplan.jar</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../services/serve/target/quarkus-app</directory>
      <outputDirectory>program</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>THIRD-PARTY.md</include>
        <include>licenses/**</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>benchmarks/*/*.yaml</include>
        <include>benchmarks/*/*.md</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/out/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>

  <!-- The command line's libraries, named as Quarkus names them: a name that is taken is not added again. -->
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>program/lib/main</outputDirectory>
      <outputFileNameMapping>${artifact.groupId}.${artifact.artifactId}-${artifact.version}.jar</outputFileNameMapping>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
