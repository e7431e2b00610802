<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fibra</groupId>
    <artifactId>fibra-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>fibra-kernel</artifactId>
  <name>Fibra kernel</name>
  <description>The proved kernel: Java with JML contracts, depending on the JDK alone.</description>

  <properties>
    <!-- A formatter rewrites "//@" to "// @", which turns contracts into comments. -->
    <spotless.skip>true</spotless.skip>
    <!-- Some parameters are read by a contract alone, which Error Prone does not see. -->
    <errorprone.options>-Xep:UnusedVariable:OFF</errorprone.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- No other jar can join the package and call its unchecked methods. -->
              <Sealed>true</Sealed>
              <Automatic-Module-Name>org.fibra.kernel</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
