<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pandocms</groupId>
    <artifactId>pando</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>themes</artifactId>
  <description>The starter theme, the generic view and the sample site.</description>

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
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>archives</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="esbuild"
                          value="${project.build.directory}/node_modules/${esbuild.system}/${esbuild.program}"/>
                <property name="scripts" value="${project.build.directory}/scripts"/>
                <property name="archives" value="${project.build.outputDirectory}/pando"/>
                <!-- Ant would keep what is left of a file that has been removed. -->
                <delete dir="${scripts}"/>
                <delete dir="${archives}"/>
                <chmod file="${esbuild}" perm="+x"/>
                <exec executable="${esbuild}" dir="${project.basedir}" failonerror="true">
                  <arg line="src/main/themes/**/*.ts --outbase=src/main/themes --target=es2022 --log-level=warning"/>
                  <arg value="--outdir=${scripts}"/>
                </exec>
                <!-- A fixed time, so that the same files give the same bytes. -->
                <zip destfile="${archives}/themes.zip" encoding="UTF-8" filesonly="true"
                     modificationtime="2020-01-01T00:00:00">
                  <zipfileset dir="${project.basedir}/src/main/themes" excludes="**/*.ts" prefix="pando/themes"/>
                  <zipfileset dir="${scripts}" prefix="pando/themes"/>
                </zip>
                <zip destfile="${archives}/sample/aspen.zip" basedir="${project.basedir}/src/main/items/aspen"
                     encoding="UTF-8" filesonly="true" modificationtime="2020-01-01T00:00:00"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
