<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>metamodel</groupId>
    <artifactId>metamodel.parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>metamodel.conformance</artifactId>
  <packaging>pom</packaging>
  <name>metamodel conformance</name>
  <description>The real frameworks as a reference: recorded facts, and the benchmark</description>

  <modules>
    <module>isis</module>
    <module>causeway</module>
    <module>suite</module>
  </modules>
</project>
