<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>metamodel</groupId>
    <artifactId>metamodel.conformance</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>conformance.isis</artifactId>
  <name>Conformance: Isis</name>
  <description>Boots the real Apache Isis and prints its facts</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.isis.core</groupId>
      <artifactId>isis-core-runtimeservices</artifactId>
      <version>${isis.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.isis.security</groupId>
      <artifactId>isis-security-bypass</artifactId>
      <version>${isis.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.isis.persistence</groupId>
      <artifactId>isis-persistence-jdo-datanucleus5</artifactId>
      <version>${isis.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.isis.extensions</groupId>
      <artifactId>isis-extensions-secman-model</artifactId>
      <version>${isis.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.isis.extensions</groupId>
      <artifactId>isis-extensions-secman-persistence-jdo</artifactId>
      <version>${isis.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <!-- The boot is the same for both frameworks, but each has its own version of Spring. -->
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>../boot</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
