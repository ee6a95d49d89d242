package org.porebound.io.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.porebound.api.InputException;
import org.porebound.io.mesh.Limit;
import org.porebound.io.mesh.MeshInput;
import org.porebound.io.mesh.Tokens;

/** A cursor over the elements of a VTK XML file. It reads no DTD and resolves no entity. */
final class XmlFile implements Closeable {
  private static final int LONGEST_PROLOG = 1 << 16;
  private static final String DECLARED =
      "\\s*<\\?xml[^>]*encoding=[\"']((?i)(iso-8859|windows)-\\d+)";

  private final MeshInput input;
  private final InputStream stream;
  private final XMLStreamReader xml;
  private int depth;

  XmlFile(MeshInput input) throws IOException {
    this.input = input;
    Charset charset = inspectProlog();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    stream = input.open(0);
    try {
      // A reader of our own replaces the raw appended bytes that the parser looks ahead into.
      xml = factory.createXMLStreamReader(new InputStreamReader(stream, charset));
    } catch (XMLStreamException malformed) {
      stream.close();
      throw notXml(malformed);
    }
  }

  private Charset inspectProlog() throws IOException {
    String start;
    try (InputStream in = input.open(0)) {
      start = new String(in.readNBytes(LONGEST_PROLOG), UTF_8);
    }
    if (start.contains("<!DOCTYPE")) {
      throw input.error(0, "the file has a DOCTYPE, which has no place in VTK and is not read");
    }
    if (!start.contains("<VTKFile")) {
      throw input.error(0, "expected a VTK file, whose root element is VTKFile");
    }
    Matcher declared = Pattern.compile(DECLARED).matcher(start);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : UTF_8;
  }

  /** Moves to the root element, which must be of a type. */
  void enterRoot(String type) {
    nextElement();
    String found = attribute("type", "");
    if (!found.equals(type)) {
      throw error("expected a VTK file of type " + type + ", found \"" + found + "\"");
    }
  }

  /** Moves to the start of the next element, and returns false at the end of the root. */
  boolean nextElement() {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && !(event == XMLStreamConstants.END_ELEMENT && depth == 0));
    return depth > 0;
  }

  /** Returns how deep the present element lies; the root has 1. */
  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  int line() {
    return Math.max(0, xml.getLocation().getLineNumber());
  }

  String attribute(String name, String fallback) {
    String value = xml.getAttributeValue(null, name);
    return value == null || value.isBlank() ? fallback : value;
  }

  /** Returns an attribute that counts something. With no fallback, it must be there. */
  long count(String name, String fallback) {
    String value = attribute(name, fallback).strip();
    if (!value.matches("\\d{1,18}")) {
      throw error("expected a whole number for " + name + ", found \"" + value + "\"");
    }
    return Long.parseLong(value);
  }

  InputException error(String message) {
    return input.error(line(), message);
  }

  /** Streams the text of the present element, less that of its children, as ASCII. */
  InputStream text() {
    return new Text();
  }

  /** Returns the position in the file of the first byte of appended data. */
  long appendedStart() throws IOException {
    try (Tokens tokens = new Tokens(input)) {
      if (!(tokens.skipPast("<AppendedData") && tokens.skipPast(">") && tokens.skipPast("_"))) {
        throw tokens.cutShort("the appended data");
      }
      return tokens.offset();
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private int next() {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        input.require(Limit.NESTING, ++depth, line());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException malformed) {
      throw notXml(malformed);
    }
  }

  private InputException notXml(XMLStreamException malformed) {
    int line = malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNumber();
    String reason = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
    return input.error(Math.max(0, line), "the file is cut short or is not valid XML: " + reason);
  }

  private final class Text extends BlockStream {
    private final int ownDepth = depth;

    @Override
    boolean nextBlock() {
      while (depth >= ownDepth) {
        int event = next();
        if (depth == ownDepth && xml.hasText() && event != XMLStreamConstants.COMMENT) {
          char[] characters = xml.getTextCharacters();
          int start = xml.getTextStart();
          byte[] bytes = block(xml.getTextLength());
          for (int i = 0, length = xml.getTextLength(); i < length; i++) {
            char c = characters[start + i];
            bytes[i] = (byte) (c < 0x80 ? c : '?');
          }
          return true;
        }
      }
      return false;
    }
  }
}
