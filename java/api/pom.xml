<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bco</groupId>
    <artifactId>bco-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bco-api</artifactId>
  <description>Running bco from a Java program</description>
  <dependencies>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-study</artifactId>
    </dependency>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-problems</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
