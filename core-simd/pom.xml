<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tymbal</groupId>
    <artifactId>tymbal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tymbal-core-simd</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The kernels again on narrower vectors than this processor's, unless the slow tests are left out. -->
    <profile>
      <id>narrower-vectors</id>
      <activation>
        <property>
          <name>!excludedGroups</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vectors-of-128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvm.flags} -XX:MaxVectorSize=16</argLine>
                  <reportNameSuffix>128-bits</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-256-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.jvm.flags} -XX:MaxVectorSize=32</argLine>
                  <reportNameSuffix>256-bits</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
