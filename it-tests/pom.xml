<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pandocms</groupId>
    <artifactId>pando</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>it-tests</artifactId>
  <description>Journeys in a real server and browser, architecture rules and benchmarks.</description>

  <properties>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.jboss.arquillian</groupId>
        <artifactId>arquillian-bom</artifactId>
        <version>1.10.2.Final</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>cms-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>migrations</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>cms-editor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>cms-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pandocms</groupId>
      <artifactId>cms-web</artifactId>
      <version>${project.version}</version>
      <type>war</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.junit5</groupId>
      <artifactId>arquillian-junit5-container</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wildfly.arquillian</groupId>
      <artifactId>wildfly-arquillian-container-managed</artifactId>
      <version>5.1.0.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.swagger.parser.v3</groupId>
      <artifactId>swagger-parser-v3</artifactId>
      <version>2.1.35</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>${pando.test.without}</excludedGroups>
          <!-- The journeys share a server, so they run in one order on every machine. -->
          <runOrder>alphabetical</runOrder>
          <systemPropertyVariables>
            <pando.test.data>${pando.test.data}</pando.test.data>
            <pando.test.checkout>${project.basedir}/..</pando.test.checkout>
            <!-- Lets a test ask for a site by its host name, with no DNS. -->
            <jdk.httpclient.allowRestrictedHeaders>host</jdk.httpclient.allowRestrictedHeaders>
          </systemPropertyVariables>
          <environmentVariables>
            <PANDO_ADMIN_PASSWORD>quaking aspen grove</PANDO_ADMIN_PASSWORD>
          </environmentVariables>
          <!-- A developer's own settings must not lead the tests to a real database. -->
          <excludedEnvironmentVariables>
            <name>PANDO_DB_URL</name>
            <name>PANDO_DB_USER</name>
            <name>PANDO_DB_PASSWORD</name>
            <name>PANDO_PREVIEW_HOST</name>
            <name>PANDO_ROLE</name>
          </excludedEnvironmentVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
