<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-results</artifactId>

  <dependencies>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-native-bindings</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-core-simd</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
