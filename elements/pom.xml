<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-elements</artifactId>

  <dependencies>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-partition</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
