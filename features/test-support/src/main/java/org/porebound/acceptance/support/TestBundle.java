package org.porebound.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Packs classes of a test into a bundle, which then loads them itself. */
public final class TestBundle {
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private TestBundle() {}

  /** Starts a bundle at version 1, which may use any package that is exported. */
  public static TestBundle named(String symbolicName) {
    return new TestBundle()
        .header("Manifest-Version", "1.0")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", symbolicName)
        .header("Bundle-Version", "1.0.0")
        .header("DynamicImport-Package", "*");
  }

  /** Sets a header of the manifest. */
  public TestBundle header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  /** Adds a class as the activator. */
  public TestBundle activator(Class<?> type) throws IOException {
    return add(type).header("Bundle-Activator", type.getName());
  }

  /** Adds a class as the one component, which provides a named service. */
  public TestBundle component(Class<?> type, Class<?> service, String name, int ranking)
      throws IOException {
    String description =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%1$s">
          <implementation class="%1$s"/>
          <service><provide interface="%2$s"/></service>
          <property name="porebound.name" value="%3$s"/>
          <property name="service.ranking" type="Integer" value="%4$s"/>
        </scr:component>
        """
            .formatted(type.getName(), service.getName(), name, ranking);
    entries.put("component.xml", description.getBytes(UTF_8));
    return add(type).header("Service-Component", "component.xml");
  }

  /** Writes the jar, and returns its path. */
  public Path writeTo(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  private TestBundle add(Class<?> type) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    try (InputStream bytes = requireNonNull(type.getResourceAsStream("/" + file))) {
      entries.put(file, bytes.readAllBytes());
    }
    return this;
  }
}
