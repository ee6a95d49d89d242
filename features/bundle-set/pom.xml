<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.porebound</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bundle-set</artifactId>
  <name>Porebound bundle set</name>
  <description>Every bundle of the product, as the resources of one jar</description>

  <!-- The one list of bundles. What these need at run time must be a bundle too, and comes along. -->
  <dependencies>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-dg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-solver</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.ojalgo</groupId>
          <artifactId>ojalgo</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>ojalgo-bundle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-laws</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>bundle-verify</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>limiter-flux</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>limiter-vertex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>limiter-scaling</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>limiter-barth-jespersen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.porebound</groupId>
      <artifactId>limiter-vertex-smooth</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <version>${scr.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.configadmin</artifactId>
      <version>1.9.26</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>collect-bundles</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="set" location="${project.build.outputDirectory}/porebound-bundles"/>
                <delete dir="${set}"/>
                <copy todir="${set}" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <pathconvert property="names" pathsep="${line.separator}">
                  <sort>
                    <fileset dir="${set}"/>
                  </sort>
                  <flattenmapper/>
                </pathconvert>
                <echo file="${set}/index.txt" message="${names}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
