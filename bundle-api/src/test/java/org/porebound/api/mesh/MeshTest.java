package org.porebound.api.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.porebound.api.InputException;

class MeshTest {
  @ParameterizedTest
  @EnumSource(RectangleMesh.Pattern.class)
  void aRectangleIsCoveredOnceAndKnowsItsFaces(RectangleMesh.Pattern pattern) {
    Mesh mesh = RectangleMesh.ofSize(6, 4).cells(3, 4).pattern(pattern).build();
    assertThat(IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::cellMeasure).sum())
        .isEqualTo(24);
    assertThat(mesh.vertexCount() - mesh.faceCount() + mesh.cellCount()).as("Euler").isEqualTo(1);
    assertThat(mesh.faceGroupNames())
        .map(
            side ->
                Arrays.stream(mesh.faceGroup(side))
                    .filter(mesh::isBoundary)
                    .mapToDouble(mesh::faceMeasure)
                    .sum())
        .containsExactly(4.0, 4.0, 6.0, 6.0);
    for (int face = 0; face < mesh.faceCount(); face++) {
      assertThat(mesh.findFace(mesh.faceVertex(face, 1), mesh.faceVertex(face, 0))).hasValue(face);
    }
    assertThat(mesh.findFace(0, 2)).isEmpty();
  }

  @Test
  void aPointLiesInEachCellThatItTouches() {
    Mesh mesh = RectangleMesh.ofSize(2, 2).pattern(RectangleMesh.Pattern.CROSSED).build();
    assertThat(mesh.cellsAt(1, 0.5)).containsExactly(0);
    assertThat(mesh.barycentric(0, 1, 0.5)).containsExactly(0.25, 0.25, 0.5);
    assertThat(mesh.cellsAt(1, 1)).hasSize(4);
    assertThat(mesh.cellsAt(3, 1)).isEmpty();
  }

  @Test
  void aFlatCellIsBlamedBeforeItsNeighbours() {
    double[] square = {0, 0, 1, 0, 1, 1, 0, 1};
    assertThatExceptionOfType(MeshException.class)
        .isThrownBy(() -> Mesh.ofTriangles(square, new int[] {0, 2, 2, 0, 1, 2, 0, 2, 3}))
        .withMessageContaining("cell 0 is flat");
  }

  @Test
  void refusesPointsAndFacesThatAreNotOfItsKind() {
    Mesh mesh = RectangleMesh.ofSize(1, 1).build();

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> mesh.cellsAt(0.5, 0.5, 7))
        .withMessageContaining("expected 2 coordinates");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> mesh.findFace(3, 4))
        .withMessageContaining("from 0 to 3, found [3, 4]");
  }
}
