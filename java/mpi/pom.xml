<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bco</groupId>
    <artifactId>bco-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bco-mpi</artifactId>
  <description>The Open MPI transport</description>
  <dependencies>
    <dependency>
      <groupId>bco</groupId>
      <artifactId>bco-parallel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.open-mpi</groupId>
      <artifactId>mpi</artifactId>
      <version>site</version>
      <scope>system</scope>
      <optional>true</optional>
      <systemPath>${bco.root}/build/mpi/mpi.jar</systemPath>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <!-- A lone rank that starts no daemon, and opens no socket. -->
            <OMPI_MCA_ess_singleton_isolated>1</OMPI_MCA_ess_singleton_isolated>
            <OMPI_MCA_pml>ob1</OMPI_MCA_pml>
            <OMPI_MCA_btl>self</OMPI_MCA_btl>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
