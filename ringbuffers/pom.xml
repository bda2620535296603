<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.harqline</groupId>
    <artifactId>harqline</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ringbuffers</artifactId>
  <description>The runtime: publishers, the Disruptor, the stage thread and its deadline.</description>

  <properties>
    <!-- Without C2, so that allocation can be counted exactly: C2 hides some by escape analysis, and adds some of its own when it
         first compiles a class, by making that class's string constants on the thread that asked. -->
    <test.jvm.flags>--add-opens java.base/jdk.internal.misc=ALL-UNNAMED -XX:TieredStopAtLevel=1</test.jvm.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.harqline</groupId>
      <artifactId>harq</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.lmax</groupId>
      <artifactId>disruptor</artifactId>
      <version>4.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
      <version>${agrona.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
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
                  <message>ringbuffers needs harq, the Disruptor, Agrona and HdrHistogram, and nothing else.</message>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                  <includes>
                    <include>io.harqline:pucch</include>
                    <include>io.harqline:harq</include>
                    <include>com.lmax:disruptor</include>
                    <include>org.agrona:agrona</include>
                    <include>org.hdrhistogram:HdrHistogram</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Stress tests of the hand-offs between threads: mvn -Dquick -Pjcstress -DskipTests -pl ringbuffers -am verify -->
    <profile>
      <id>jcstress</id>
      <properties>
        <maven.compiler.proc>full</maven.compiler.proc>
        <jcstress.options>-m quick -sc false -af NONE</jcstress.options>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jcstress</groupId>
          <artifactId>jcstress-core</artifactId>
          <version>0.16</version>
          <scope>test</scope>
          <exclusions>
            <!-- Only jcstress's own build needs it. -->
            <exclusion>
              <groupId>org.openjdk.jcstress</groupId>
              <artifactId>jcstress-result-gen</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <!-- Apart, so that the generated classes stay out of the ordinary build. -->
        <directory>${project.basedir}/target/jcstress</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>jcstress-sources</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>src/jcstress/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>jcstress</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath org.openjdk.jcstress.Main -jvmArgs "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED" ${jcstress.options}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
