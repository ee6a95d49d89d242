<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="porebound-${project.version}">
  <feature name="porebound" version="${project.version}" description="Two-phase flow in porous rock">
    <!-- Karaf's scr feature cannot be had offline. These are left out if the host has their like. -->
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/${osgi.function.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/${osgi.promise.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/${osgi.component.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/${scr.version}</bundle>

    ${bundles}
  </feature>
</features>
