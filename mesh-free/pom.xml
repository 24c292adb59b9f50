<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-mesh-free</artifactId>

  <dependencies>
    <dependency>
      <groupId>tymbal</groupId>
      <artifactId>tymbal-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-fft</artifactId>
    </dependency>
  </dependencies>
</project>
