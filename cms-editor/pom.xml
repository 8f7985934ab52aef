<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pandocms</groupId>
    <artifactId>pando</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cms-editor</artifactId>
  <description>The PrimeFaces applications and the canvas script, as a web fragment.</description>

  <dependencies>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>cms-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.primefaces</groupId>
      <artifactId>primefaces</artifactId>
      <classifier>jakarta</classifier>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-web-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-tools</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.mvnpm.at.esbuild</groupId>
                  <artifactId>${esbuild.system}</artifactId>
                  <version>${esbuild.version}</version>
                  <outputDirectory>${project.build.directory}/node_modules</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                      <pattern>^META-INF/resources/[^/]+/([^/]+/)?([^/]+)/[0-9][^/]*/</pattern>
                      <replacement>$2/</replacement>
                    </org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.primefaces</groupId>
                  <artifactId>primefaces</artifactId>
                  <classifier>jakarta</classifier>
                  <includes>META-INF/resources/primefaces-saga-blue/theme.css</includes>
                  <outputDirectory>${project.build.directory}/primefaces</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-code</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/src/main/browser-build.xml" dir="${project.basedir}">
                  <property name="esbuild"
                            value="${project.build.directory}/node_modules/${esbuild.system}/${esbuild.program}"/>
                  <property name="saga"
                            value="${project.build.directory}/primefaces/META-INF/resources/primefaces-saga-blue"/>
                  <property name="classes" value="${project.build.outputDirectory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
