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
  <description>The starter theme and the sample site.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>zip-items</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="zip-items">
                  <attribute name="from"/>
                  <attribute name="to"/>
                  <sequential>
                    <!-- Ant would keep an old archive after an item's file is removed. -->
                    <delete file="${project.build.outputDirectory}/@{to}"/>
                    <!-- A fixed time, so that the same items give the same bytes. -->
                    <zip basedir="${project.basedir}/src/main/items/@{from}"
                         destfile="${project.build.outputDirectory}/@{to}"
                         encoding="UTF-8" filesonly="true" modificationtime="2020-01-01T00:00:00"/>
                  </sequential>
                </macrodef>
                <zip-items from="starter" to="pando/themes/starter/items.zip"/>
                <zip-items from="aspen" to="pando/sample/aspen.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
