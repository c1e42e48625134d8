<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>metamodel</groupId>
    <artifactId>metamodel.parent</artifactId>
    <version>1.2.0</version>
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
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <!-- The comments are sentences; a tag for each parameter would repeat them. -->
          <doclint>all,-missing</doclint>
          <quiet>true</quiet>
          <use>false</use>
          <!-- The distribution takes the pages from here. -->
          <outputDirectory>${project.build.directory}/javadoc</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
