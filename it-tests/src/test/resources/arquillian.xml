<?xml version="1.0" encoding="UTF-8"?>
<!-- SharedServer sets the properties. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${pando.test.wildfly}</property>
      <property name="javaVmArguments">${pando.test.jvm}</property>
      <property name="managementPort">${pando.test.management}</property>
      <property name="startupTimeoutInSeconds">300</property>
      <property name="enableAssertions">false</property>
    </configuration>
  </container>
</arquillian>
