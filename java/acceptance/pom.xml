<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bco</groupId>
    <artifactId>bco-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bco-acceptance</artifactId>
  <description>Tests of the whole product, with real mpirun and Slurm</description>
  <dependencies>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-problems</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.43.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Much of the time goes to waiting for Slurm and for other processes. -->
          <forkCount>2</forkCount>
          <!-- The optimising compiler would cost these short tests more than it saves. -->
          <argLine>"@${bco.root}/java/jvm.options" -XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
