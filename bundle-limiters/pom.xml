<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.porebound</groupId>
    <artifactId>porebound</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bundle-limiters</artifactId>
  <name>Porebound limiters</name>
  <description>One bundle for each limiter</description>
  <packaging>pom</packaging>
</project>
