<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trialstream</groupId>
    <artifactId>trialstream</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Measures a running system through its public surface.</description>

  <dependencies>
    <dependency>
      <groupId>org.trialstream</groupId>
      <artifactId>cli</artifactId>
    </dependency>
  </dependencies>
</project>
