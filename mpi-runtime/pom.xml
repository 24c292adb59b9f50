<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-mpi-runtime</artifactId>

  <properties>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-elements</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-mesh-free</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
