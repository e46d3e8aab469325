<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1.0</version>
  <description>A modular application that embeds gas4j</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <gas4j.version>0.1.0</gas4j.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gas4j</groupId>
      <artifactId>gas-core</artifactId>
      <version>${gas4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gas4j</groupId>
      <artifactId>gas-dist-univariate</artifactId>
      <version>${gas4j.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.gas4j</groupId>
      <artifactId>gas-optim</artifactId>
      <version>${gas4j.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <!-- Gathers the module path in target/modules. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/modules</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
