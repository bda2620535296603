<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.harqline</groupId>
    <artifactId>harqline</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>replay</artifactId>
  <description>Subframes that are not live: the journal, replay, traces, log import and the simulated eNB.</description>

  <dependencies>
    <dependency>
      <groupId>io.harqline</groupId>
      <artifactId>ringbuffers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>dependency-direction</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>replay knows nothing of the benchmarks or the command line, and reports no usage.</message>
                  <excludes>
                    <exclude>io.harqline:bench</exclude>
                    <exclude>io.harqline:cli</exclude>
                    <exclude>net.openhft:chronicle-analytics</exclude>
                    <exclude>info.picocli</exclude>
                    <exclude>org.openjdk.jmh</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
