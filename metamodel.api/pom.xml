<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>metamodel</groupId>
    <artifactId>metamodel.parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>metamodel.api</artifactId>
  <name>metamodel API</name>
  <description>What clients call and extensions implement</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
