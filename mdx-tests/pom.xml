<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quboid</groupId>
    <artifactId>quboid-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>quboid-mdx-tests</artifactId>
  <name>Quboid script tests, peers and benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>org.quboid</groupId>
      <artifactId>quboid-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quboid</groupId>
      <artifactId>quboid-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quboid</groupId>
      <artifactId>quboid-driver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
