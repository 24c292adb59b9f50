<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-tests</artifactId>

  <properties>
    <!-- Whole runs have the launcher's options, as a user's do. -->
    <test.jvm.flags>@../cli/src/main/resources/tymbal/cli/jvm.options</test.jvm.flags>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-native-bindings</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
