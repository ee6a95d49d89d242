package org.porebound.dg.physics;

import java.util.Arrays;
import org.porebound.api.Chunks;
import org.porebound.api.law.MobileRange;
import org.porebound.api.law.PressureCurve;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Rock;
import org.porebound.api.model.RockType;
import org.porebound.dg.geometry.Cells;
import org.porebound.dg.geometry.Connections;
import org.porebound.dg.geometry.Tensor;
import org.porebound.dg.geometry.Vectors;

/** The rock of each cell, in flat arrays. */
public final class Pores {
  /** φ⁰ V, the pore volume at zero pressure. */
  public final double[] volume;

  public final double[] compressibility;
  public final int[] rockType;

  /** A measure in m³ of how easily fluid crosses the cell: on a triangle, ½ Σ V ∇N·K∇N. */
  public final double[] conductance;

  public final CompactionLaws compaction;

  // By rock type.
  private final MobileRange[] ranges;
  private final PermeabilityCurves[] curves;

  public Pores(Cells cells, Connections connections, Rock rock, Chunks chunks) {
    compaction = new CompactionLaws(rock);
    volume = new double[cells.count];
    compressibility = new double[cells.count];
    rockType = new int[cells.count];
    conductance = new double[cells.count];
    ranges = rock.types().stream().map(RockType::range).toArray(MobileRange[]::new);
    curves = PermeabilityCurves.of(rock);
    chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            volume[cell] =
                rock.porosity(cell) * cells.volume(cell) * rock.poreVolumeMultiplier(cell);
            compressibility[cell] = rock.compressibility(cell);
            rockType[cell] = rock.typeIndex(cell);
            conductance[cell] =
                connections.areGiven()
                    ? conductanceOf(cells.mesh, connections, cell)
                    : conductanceOf(cells, rock, cell);
          }
        });
  }

  /** φ V = φ⁰ V (1 + c p), or by the curve of compaction, at the pressure that the rock feels. */
  public double volumeAt(int cell, double pressure) {
    PressureCurve curve = compaction.volume(cell);
    return curve == null
        ? volume[cell] + volume[cell] * compressibility[cell] * pressure
        : volume[cell] * curve.value(pressure);
  }

  /** Returns d(φ V)/dp. */
  public double volumeSlope(int cell, double pressure) {
    PressureCurve curve = compaction.volume(cell);
    return volume[cell] * (curve == null ? compressibility[cell] : curve.slope(pressure));
  }

  public boolean isRigid(int cell) {
    PressureCurve curve = compaction.volume(cell);
    return curve == null ? compressibility[cell] == 0 : curve.isConstant();
  }

  /** Returns the highest wetting pressure at which a porosity vanishes, or −∞. */
  public double vacuum() {
    return Math.max(
        -1 / Arrays.stream(compressibility).max().orElseThrow(), compaction.vacuum(Phase.WETTING));
  }

  /** Returns the curves of a cell, which are one object for each rock type. */
  public PermeabilityCurves curves(int cell) {
    return curves[rockType[cell]];
  }

  public MobileRange range(int cell) {
    return ranges[rockType[cell]];
  }

  /** Returns the wetting phase's share, from 0 to 1, of what can move at a saturation. */
  public double mobileShare(int cell, double s) {
    MobileRange range = range(cell);
    return Math.max(0, Math.min(1, (s - range.lower()) / range.width()));
  }

  private static double conductanceOf(Cells cells, Rock rock, int cell) {
    Tensor permeability = Tensor.permeability(rock, cell, cells.dimension);
    double sum = 0;
    for (int i = 0; i < cells.mesh.faceCount(cell); i++) {
      int face = cells.mesh.face(cell, i);
      double[] normal = cells.vectorArea(face);
      sum += Vectors.dot(normal, permeability.times(normal));
    }
    return sum / (8 * cells.volume(cell));
  }

  /** In a box of even rock, this is the same as by the tensor. */
  private static double conductanceOf(Mesh mesh, Connections connections, int cell) {
    double sum = 0;
    for (int i = 0; i < mesh.faceCount(cell); i++) {
      int face = mesh.face(cell, i);
      sum += connections.given(face) / (mesh.isBoundary(face) ? 2 : 1);
    }
    return sum / 8;
  }
}
