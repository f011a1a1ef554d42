<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bco</groupId>
    <artifactId>bco-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bco-study</artifactId>
  <description>Many runs: plans, resuming and Slurm</description>
  <dependencies>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>1.1.1</version>
    </dependency>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-problems</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
