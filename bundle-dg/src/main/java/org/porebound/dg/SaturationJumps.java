package org.porebound.dg;

import org.porebound.api.mesh.Mesh;

/**
 * Changes the jumps of saturation so that the penalty carries off what each corner's wetting
 * balance misses, given that the balances at a vertex already sum to zero.
 *
 * <p>Let g be the mass that the change moves along a ring, from one corner to the next. The
 * balances r give it at once, up to a mass γ that goes right round the ring. The jump over a face
 * follows from g at its two ends, and γ from the jumps round a ring adding up to nothing:
 *
 * <pre>
 * g(k) = γ − r(0) − … − r(k),   jump(k) = R(k) (2 g(k) + g(mate of k)) / τ,   Σ jump(k) = 0
 * </pre>
 *
 * R is one over the penalty. A boundary that holds the saturation closes a ring through the
 * outside; any other lets nothing through.
 */
final class SaturationJumps {
  /** Each Gauss-Seidel sweep for γ gains nearly a digit, on any mesh. */
  private static final int SWEEPS = 4;

  private final Assembler assembler;
  private final CornerRings rings;

  // By place: R, or zero where nothing gets through; the vertex of the mate; and g without γ.
  private final double[] resistance;
  private final int[] farVertex;
  private final double[] moved;

  /** One place of each of the assembler's boundary faces. */
  private final int[] boundaryPlaces;

  // By vertex: γ; what the jumps add up to without any; and 1 / (2 Σ R), or zero if γ must be.
  private final double[] circulation;
  private final double[] misfit;
  private final double[] inverse;

  SaturationJumps(Assembler assembler, CornerRings rings) {
    this.assembler = assembler;
    this.rings = rings;
    Mesh mesh = assembler.problem.mesh();
    int places = rings.corners.length;
    resistance = new double[places];
    farVertex = new int[places];
    moved = new double[places];
    circulation = new double[mesh.vertexCount()];
    misfit = new double[mesh.vertexCount()];
    inverse = new double[mesh.vertexCount()];
    int[] placeOfFace = new int[mesh.faceCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (int place = rings.starts[vertex]; place < rings.starts[vertex + 1]; place++) {
        farVertex[rings.mates[place]] = vertex;
        placeOfFace[rings.faces[place]] = place;
      }
    }
    InteriorFaces faces = assembler.faces;
    for (int listed = 0; listed < faces.count(); listed++) {
      setResistance(placeOfFace[faces.meshFace(listed)], 1 / faces.penalty(listed));
    }
    boundaryPlaces =
        assembler.boundary.stream().mapToInt(face -> placeOfFace[face.meshFace]).toArray();
  }

  /** Notes which boundaries hold the saturation in this step. */
  void beginStep() {
    for (int i = 0; i < boundaryPlaces.length; i++) {
      BoundaryFace face = assembler.boundary.get(i);
      boolean held = face.holdsPressure && !Double.isNaN(face.saturation[0]);
      setResistance(boundaryPlaces[i], held ? 1 / face.penalty : 0);
    }
  }

  /** Changes the saturation to suit the balances as last assembled. */
  void settle() {
    assembler.vertexChunks.forEach(this::carryBalances);
    assembler.vertexChunks.forEach(this::measureMisfit);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      relax();
    }
    assembler.vertexChunks.forEach(this::changeSaturation);
  }

  private void setResistance(int place, double value) {
    resistance[place] = value;
    resistance[rings.mates[place]] = value;
  }

  private void carryBalances(int fromVertex, int toVertex) {
    double[] residual = assembler.balances.residual;
    int equation = assembler.state.wetting.equation;
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      int start = rings.starts[vertex];
      int end = rings.starts[vertex + 1];
      int first = rings.isAtBoundary(vertex) ? start + 1 : start;
      double total = 0;
      for (int place = first; place < end; place++) {
        total += residual[2 * rings.corners[place] + equation];
      }
      // What the ring misses as a whole goes outside if it can, and otherwise stays, shared evenly.
      boolean openBehind = isOpen(vertex, start);
      boolean openAhead = isOpen(vertex, end - 1);
      double stays = openBehind || openAhead ? 0 : total / (end - first);
      double poreMass = assembler.vertices.poreMass(vertex, equation);
      double share = openBehind && !openAhead ? total : 0;
      moved[start] = poreMass * share;
      for (int place = first; place < end; place++) {
        share -= residual[2 * rings.corners[place] + equation] - stays;
        moved[place] = poreMass * share;
      }
    }
  }

  private void measureMisfit(int fromVertex, int toVertex) {
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      int start = rings.starts[vertex];
      int end = rings.starts[vertex + 1];
      double sum = 0;
      double total = 0;
      for (int place = start; place < end; place++) {
        sum += resistance[place] * (2 * moved[place] + moved[rings.mates[place]]);
        total += resistance[place];
      }
      misfit[vertex] = sum;
      inverse[vertex] = resistance[start] > 0 && resistance[end - 1] > 0 ? 0.5 / total : 0;
      circulation[vertex] = 0;
    }
  }

  private void relax() {
    for (int vertex = 0; vertex < circulation.length; vertex++) {
      double sum = misfit[vertex];
      for (int place = rings.starts[vertex]; place < rings.starts[vertex + 1]; place++) {
        sum += resistance[place] * circulation[farVertex[place]];
      }
      circulation[vertex] = -inverse[vertex] * sum;
    }
  }

  /** The level is that of the outside where that is held; elsewhere the pores keep their water. */
  private void changeSaturation(int fromVertex, int toVertex) {
    double[] saturation = assembler.state.saturation;
    double[] pores = assembler.cells.pointPoreVolume;
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      int start = rings.starts[vertex];
      int end = rings.starts[vertex + 1];
      int first = rings.isAtBoundary(vertex) ? start + 1 : start;
      double change = first > start ? -jump(vertex, start) : 0;
      double gained = 0;
      double volume = 0;
      for (int place = first; place < end; place++) {
        int corner = rings.corners[place];
        saturation[corner] += change;
        gained += pores[corner / 3] * change;
        volume += pores[corner / 3];
        change -= jump(vertex, place);
      }
      double excess =
          isOpen(vertex, start) ? 0 : isOpen(vertex, end - 1) ? change : gained / volume;
      for (int place = first; place < end; place++) {
        saturation[rings.corners[place]] -= excess;
      }
    }
  }

  /** Tells whether the first or the last place of a ring leads to a boundary that holds s. */
  private boolean isOpen(int vertex, int place) {
    return rings.isAtBoundary(vertex) && resistance[place] > 0;
  }

  private double jump(int vertex, int place) {
    double here = moved[place] + circulation[vertex];
    double there = moved[rings.mates[place]] + circulation[farVertex[place]];
    return resistance[place] / assembler.balances.stepSize * (2 * here + there);
  }
}
