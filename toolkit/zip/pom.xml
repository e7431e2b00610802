<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fibra</groupId>
    <artifactId>fibra-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>fibra-zip</artifactId>
  <packaging>pom</packaging>
  <name>Fibra zip</name>
  <description>The commands, for use without a checkout. It holds nothing of KeY's.</description>

  <properties>
    <fibra.root>${project.basedir}/../..</fibra.root>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- These only order the build. assembly.xml names each file that is packed. -->
  <dependencies>
    <dependency>
      <groupId>org.fibra</groupId>
      <artifactId>fibra-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fibra</groupId>
      <artifactId>fibra-proofs</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>assembly.xml</descriptor>
              </descriptors>
              <finalName>fibra-${project.version}</finalName>
              <outputDirectory>${fibra.root}/target</outputDirectory>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
