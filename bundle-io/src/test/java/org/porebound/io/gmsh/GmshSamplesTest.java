package org.porebound.io.gmsh;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.porebound.io.mesh.Reading.refusal;
import static org.porebound.io.mesh.Reading.sample;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.api.mesh.Mesh;
import org.porebound.io.mesh.Reading;

/** Files that Gmsh itself saved. The lens is 20 x 14 in a rectangle of 100 x 30. */
class GmshSamplesTest {
  @TempDir Path folder;

  static List<Path> lenses() throws IOException {
    return Reading.samples("gmsh/lens", "v");
  }

  static List<Path> blocks() throws IOException {
    return Reading.samples("gmsh/block", "v");
  }

  @ParameterizedTest
  @MethodSource("lenses")
  void everyFormOfTheLensHoldsTheSameTriangles(Path file) throws IOException {
    Reading lens = Reading.of(file);
    assertThat(lens.mesh().cellCount()).isEqualTo(308);
    assertThat(lens.mesh().vertexCount()).isEqualTo(181);
    assertThat(sortedAreas(lens.mesh()))
        .containsExactly(sortedAreas(Reading.of(sample("gmsh/lens/v22.msh")).mesh()), within(1e-7));
    assertLens(lens, "tight rock", "inlet");
    assertLens(lens, "22", "11");
    assertThat(lens.area("11")).isCloseTo(2720, within(1e-6));
    assertThat(lens.warnings()).hasSize(file.endsWith("v41-second-order.msh") ? 1 : 0);
  }

  @Test
  void quadranglesAreSplitAndUnnamedGroupsGoByNumber() throws IOException {
    Reading quadrangles = Reading.of(sample("gmsh/lens/other-quadrangles.msh"));
    assertLens(quadrangles, "tight rock", "inlet");
    assertThat(quadrangles.warnings()).singleElement().asString().contains("169 quadrangles");
    Reading numbered = Reading.of(sample("gmsh/lens/other-numbered-groups.msh"));
    assertLens(numbered, "22", "11");
    assertThat(numbered.mesh().cellGroupNames()).containsExactly("11", "22");
    assertThat(Reading.of(sample("gmsh/lens/refuse-no-groups.msh")).mesh().cellGroupNames())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lens/refuse-cut-short.msh, at byte, cut short",
    "lens/refuse-flat-triangle.msh, :256: element 60, is flat",
    "lens/refuse-lines-only.msh, no triangles, Gmsh saves only what is in one",
    "lens/refuse-missing-node.msh, :256: element 60, node 99999",
    "block/other-split_1.msh, only partition 1, save it whole"
  })
  void refusalsNameThePlaceAndTheCause(String name, String place, String cause) {
    assertThat(refusal(sample("gmsh/" + name))).contains(place, cause);
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void everyFormOfTheBlockHasItsGroups(Path file) throws IOException {
    assertBlock(Reading.of(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v40", "v41"})
  void readsWhatMeshioSavesWithoutEntities(String version) throws IOException {
    Reading block = Reading.of(sample("gmsh/block/other-meshio-" + version + "-binary.msh"));
    assertThat(block.area()).isCloseTo(2, within(1e-9));
  }

  @Test
  void saysWhyGroupsAreMissingAfterSavingAllAsVersion2() throws IOException {
    assertThat(Reading.of(sample("gmsh/block/other-v22-save-all.msh")).warnings())
        .anyMatch(warning -> warning.contains("\"inlet\"") && warning.contains("saves all"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v22.msh", "v41.msh"})
  void encodingsAndLineEndsChangeNothing(String name) throws IOException {
    String text = Files.readString(sample("gmsh/block/" + name));
    Path file = folder.resolve(name);
    for (String lineEnd : List.of("\r\n", "\r", " \t\n\n")) {
      assertBlock(Reading.of(Files.writeString(file, text.replace("\n", lineEnd))));
    }
    assertBlock(Reading.of(Files.writeString(file, text, UTF_16)));
    assertBlock(Reading.of(Files.writeString(file, text, UTF_16LE)));
    assertBlock(Reading.of(Files.writeString(file, "\uFEFF" + text.strip(), UTF_16LE)));
    Reading western = Reading.of(Files.writeString(file, text, Charset.forName("windows-1252")));
    assertBlock(western);
    assertThat(western.warnings()).singleElement().asString().contains("grès", "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"v22.msh", "v41.msh", "v22-parametric-binary.msh", "v41-parametric-binary.msh"})
  void aFileCutAnywhereIsRefusedAsCutShort(String name) throws IOException {
    byte[] whole = Files.readAllBytes(sample("gmsh/block/" + name));
    for (int length = "$MeshFormat\n2.2 ".length(); length < whole.length - 1; length += 3) {
      Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertThat(refusal(cut)).as("%d bytes", length).contains("cut short");
    }
  }

  private static void assertLens(Reading lens, String inclusion, String inlet) {
    assertThat(lens.area()).isCloseTo(3000, within(1e-6));
    assertThat(lens.perimeter()).isCloseTo(260, within(1e-6));
    assertThat(lens.area(inclusion)).isCloseTo(280, within(1e-6));
    assertThat(lens.length(inlet)).isCloseTo(30, within(1e-6));
  }

  private static void assertBlock(Reading block) {
    assertThat(block.mesh().cellGroupNames()).containsExactly("sand", "1", "grès", "2", "all", "3");
    assertThat(block.mesh().faceGroupNames()).containsExactly("inlet", "1", "fault", "2");
    double[] measures = {
      block.area("sand"),
      block.area("grès"),
      block.area("all"),
      block.length("inlet"),
      block.length("fault"),
      block.perimeter()
    };
    assertThat(measures).containsExactly(new double[] {1, 1, 2, 1, 1, 6}, within(1e-9));
    assertThat(block.mesh().isBoundary(block.mesh().faceGroup("fault")[0])).isFalse();
  }

  private static double[] sortedAreas(Mesh mesh) {
    return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::cellMeasure).sorted().toArray();
  }
}
