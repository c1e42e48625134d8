<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>metamodel</groupId>
    <artifactId>metamodel.conformance</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>conformance.causeway</artifactId>
  <name>Conformance: Causeway</name>
  <description>Boots the real Apache Causeway and prints its facts</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.causeway.core</groupId>
      <artifactId>causeway-core-runtimeservices</artifactId>
      <version>${causeway.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.causeway.security</groupId>
      <artifactId>causeway-security-bypass</artifactId>
      <version>${causeway.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.causeway.persistence</groupId>
      <artifactId>causeway-persistence-jpa-metamodel</artifactId>
      <version>${causeway.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.causeway.extensions</groupId>
      <artifactId>causeway-extensions-secman-persistence-jpa</artifactId>
      <version>${causeway.version}</version>
    </dependency>
    <!-- Causeway needs it at run time, unlike the rest of this build. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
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
