<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.porebound</groupId>
    <artifactId>porebound</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>features</artifactId>
  <name>Porebound features</name>
  <description>What puts the bundles together</description>
  <packaging>pom</packaging>
</project>
