package org.porebound.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that claim too much are refused with the cause, by a JVM that has a heap of 256 MB. */
class LimitsTest {
  private static final String MSH = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n";
  private static final String VTK = "# vtk DataFile Version 2.0\n\nASCII\nDATASET POLYDATA\n";
  private static final String HEAP = "POREBOUND_JAVA_OPTS=-Xmx";
  private static final int BLOCK = 3 << 20;

  @TempDir Path folder;
  private final Map<Path, String> causes = new LinkedHashMap<>();

  /** Prints why each file is refused. */
  public static void main(String[] files) {
    for (String file : files) {
      System.out.println(Reading.refusal(Path.of(file)));
    }
  }

  @Test
  void refusesUnderASmallHeap() throws IOException, InterruptedException {
    expect("count.msh", MSH + "1 50000000 1 9\n", 0, "50000000 nodes cannot fit");
    expect("negative.msh", MSH + "1 -5 1 9\n", 0, "found -5");
    expect("nodes.msh", MSH + "1 70000000 1 9\n", 600_000_000, "the limit is 60000000");
    expect("heap.msh", MSH + "1 20000000 1 9\n", 600_000_000, HEAP);
    expect("size.msh", MSH, 9_000_000_000L, "the limit is 8000000000");
    expect("word.msh", MSH, 600_000_000, "expected the number of blocks");
    expect("line.msh", "", 600_000_000, "expected a line of fewer than");
    expect("heap.vtk", VTK + "POINTS 50000000 float\n", 600_000_000, HEAP);
    expect("count.vtu", vtu(999_999_999_999L, ""), 0, "the limit is 60000000");
    expect("nested.vtu", "<VTKFile type='UnstructuredGrid'>" + "<a>".repeat(99), 0, "limit is 32");
    expect("unannounced.vtu", vtu(3, zeros(400, BLOCK)), 0, "values; expected 9");
    expect("announced.vtu", vtu(400L * BLOCK / 24, zeros(400, BLOCK)), 0, HEAP);
    expect("overrun.vtu", vtu(3, zeros(1, 72)), 0, "does not expand to its 72 bytes");
    expect("ratio.vtu", vtu(3, zeros(1, 1 << 30)), 0, "cannot be true");
    expect("total.vtu", vtu(3, zeros(9, 1 << 30)), 0, "once decompressed; the limit");

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path")));
    command.add(LimitsTest.class.getName());
    causes.keySet().forEach(file -> command.add(file.toString()));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
    causes.forEach(
        (file, cause) ->
            assertThat(output.lines().filter(line -> line.startsWith(file.toString())))
                .singleElement()
                .asString()
                .contains(cause));
  }

  /** Writes a file, and pads it to a length with a hole that takes no room on disk. */
  private void expect(String name, String text, long length, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    try (RandomAccessFile padded = new RandomAccessFile(file.toFile(), "rw")) {
      padded.setLength(Math.max(length, padded.length()));
    }
    causes.put(file, cause);
  }

  private static String vtu(long points, String data) {
    return "<VTKFile type='UnstructuredGrid' compressor='vtkZLibDataCompressor'><UnstructuredGrid>"
        + ("<Piece NumberOfPoints='" + points + "' NumberOfCells='1'><Points>")
        + ("<DataArray type='Float64' format='binary'>" + data + "</DataArray>");
  }

  /** Returns compressed blocks of 3 MB of zeros each, whatever size their header claims. */
  private static String zeros(int blocks, int claimedSize) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(new byte[BLOCK]);
    }
    ByteBuffer data = ByteBuffer.allocate(12 + blocks * (4 + packed.size()));
    data.order(ByteOrder.LITTLE_ENDIAN).putInt(blocks).putInt(claimedSize).putInt(0);
    for (int block = 0; block < blocks; block++) {
      data.putInt(packed.size());
    }
    for (int block = 0; block < blocks; block++) {
      data.put(packed.toByteArray());
    }
    return Base64.getEncoder().encodeToString(data.array());
  }
}
