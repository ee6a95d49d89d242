package org.porebound.io.vtk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.porebound.io.mesh.Tokens;

/** VTK's types of number, by their names in the XML format and in the legacy one. */
enum NumberType {
  INT8(1, "char signed_char"),
  UINT8(1, "unsigned_char"),
  INT16(2, "short"),
  UINT16(2, "unsigned_short"),
  INT32(4, "int vtkidtype"),
  UINT32(4, "unsigned_int"),
  INT64(8, "long"),
  UINT64(8, "unsigned_long"),
  FLOAT32(4, "float"),
  FLOAT64(8, "double");

  final int bytes;
  private final String legacyNames;

  NumberType(int bytes, String legacyNames) {
    this.bytes = bytes;
    this.legacyNames = legacyNames;
  }

  static @Nullable NumberType named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT).replace("vtktype", "");
    for (NumberType type : values()) {
      if (type.name().equalsIgnoreCase(wanted)
          || List.of(type.legacyNames.split(" ", -1)).contains(wanted)) {
        return type;
      }
    }
    return null;
  }

  double get(ByteBuffer buffer) {
    return switch (this) {
      case INT8 -> buffer.get();
      case UINT8 -> Byte.toUnsignedInt(buffer.get());
      case INT16 -> buffer.getShort();
      case UINT16 -> Short.toUnsignedInt(buffer.getShort());
      case INT32 -> buffer.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
      case INT64 -> (double) buffer.getLong();
      case UINT64 -> unsigned(buffer.getLong());
      case FLOAT32 -> buffer.getFloat();
      case FLOAT64 -> buffer.getDouble();
    };
  }

  /** Fills an array from binary values. */
  void readBinary(Tokens tokens, double[] values, String what) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = get(tokens.bytes(bytes, what));
    }
  }

  private static double unsigned(long bits) {
    return bits < 0 ? (double) bits + 0x1p64 : (double) bits;
  }
}
