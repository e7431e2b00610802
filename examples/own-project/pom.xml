<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The JUnit tests, for `mvn verify` once Fibra's artifacts are installed. ./check needs only its zip. -->
  <groupId>example</groupId>
  <artifactId>own-project</artifactId>
  <version>1</version>

  <properties>
    <fibra.version>0.2.0</fibra.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fibra</groupId>
      <artifactId>fibra-toolkit</artifactId>
      <version>${fibra.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fibra</groupId>
      <artifactId>fibra-testkit</artifactId>
      <version>${fibra.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <!-- Fails unless the installed Fibra has proved these statements, as they read today. -->
          <execution>
            <id>pins</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.fibra.cli.Main</argument>
                <argument>theorems</argument>
                <argument>--require=eq-1@73be1d3de918</argument>
                <argument>--require=eq-4@fd9f87f8c486</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
