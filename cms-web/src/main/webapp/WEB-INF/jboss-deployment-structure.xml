<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <!-- Pando reads and writes JSON with its own Jackson, whose annotations the server's older one would hide. -->
    <exclusions>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="org.jboss.resteasy.resteasy-json-binding-provider"/>
      <!-- The API has no use for these, and each is loaded at every start. -->
      <module name="org.jboss.resteasy.resteasy-atom-provider"/>
      <module name="org.jboss.resteasy.resteasy-crypto"/>
      <module name="org.jboss.resteasy.resteasy-jaxb-provider"/>
      <module name="org.jboss.resteasy.resteasy-validator-provider"/>
    </exclusions>
    <dependencies>
      <module name="jakarta.mail.api"/>
      <module name="jakarta.persistence.api"/>
      <module name="org.jboss.logmanager"/>
      <module name="org.wildfly.clustering.server.api"/>
      <!-- Lucene asks the one how large objects are, and unmaps files through the other. -->
      <module name="jdk.management"/>
      <module name="jdk.unsupported"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
