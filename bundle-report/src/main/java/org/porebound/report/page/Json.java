package org.porebound.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;

/** Writes maps, lists, numbers and strings as ASCII JSON that cannot end a script element. */
final class Json {
  private static final int LAST_ASCII = 127;

  private Json() {}

  static String of(Object value) throws IOException {
    StringWriter text = new StringWriter();
    // The default pool stays in the calling thread, and would keep a stopped bundle in memory.
    JsonFactory factory =
        JsonFactory.builder().recyclerPool(JsonRecyclerPools.nonRecyclingPool()).build();
    try (JsonGenerator out = factory.createGenerator(text)) {
      write(value, out.setHighestNonEscapedChar(LAST_ASCII));
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else {
      out.writeObject(value);
    }
  }
}
