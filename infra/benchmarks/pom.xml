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
    <!-- Only so that the all-in-one is built first: it runs in a process of its own. -->
    <dependency>
      <groupId>org.trialstream</groupId>
      <artifactId>standalone</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
