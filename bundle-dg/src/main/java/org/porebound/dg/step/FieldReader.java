package org.porebound.dg.step;

import java.util.List;
import java.util.Optional;
import org.porebound.api.discretisation.Carryover;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.dg.geometry.Tensor;
import org.porebound.dg.geometry.Vectors;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.terms.StorageTerm;

/** Reads masses and velocities off fields at the corners, in a state of its own. */
public record FieldReader(Problem problem, Scheme scheme, Space space, State state) {
  /** Returns the mass of a phase in kg. */
  public double mass(Phase phase, double[] pressure, double[] saturation) {
    List<Double> parts =
        space.chunks.map(
            (from, to) -> {
              state.read(pressure, saturation, from, to);
              StorageTerm stored = new StorageTerm(space, scheme.storage());
              double sum = 0;
              for (int cell = from; cell < to; cell++) {
                sum += stored.in(state.of(phase), cell).mass();
              }
              return sum;
            });
    return parts.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Returns the Darcy velocity of the wetting phase, cell by cell. */
  public double[] wettingVelocity(double[] pressure, double[] saturation, Carryover carryover) {
    int dimension = space.cells.dimension;
    double[] velocity = new double[dimension * space.cells.count];
    Optional<LastFlows> flows = LastFlows.in(carryover).filter(any -> scheme.pressureDegree() == 0);
    space.chunks.forEach(
        (from, to) -> {
          state.read(pressure, saturation, from, to);
          if (flows.isPresent()) {
            byFlows(from, to, flows.get(), velocity);
            return;
          }
          for (int cell = from; cell < to; cell++) {
            System.arraycopy(byDarcy(cell, pressure), 0, velocity, dimension * cell, dimension);
          }
        });
    return velocity;
  }

  /** u = −λw K (∇p − ρw g), at the cell's mean pressure and saturation. */
  private double[] byDarcy(int cell, double[] pressure) {
    double[] slope = new double[space.cells.dimension];
    space.corners.slope(pressure, cell, slope, 0);
    double[] gradient = Vectors.plus(slope, -state.wetting.meanDensity(cell), problem.gravity());
    double mobility = state.wetting.mobility(cell, space.basis.mean(state.saturation, cell));
    return Vectors.times(
        -mobility * state.permeabilityFactor(cell),
        Tensor.permeability(problem.rock(), cell, slope.length).times(gradient));
  }

  /** u = Σ v r / V, with v the volume rate that left through each face in the last step. */
  private void byFlows(int from, int to, LastFlows flows, double[] velocity) {
    Mesh mesh = space.mesh;
    int dimension = space.cells.dimension;
    for (int cell = from; cell < to; cell++) {
      for (int i = 0; i < mesh.faceCount(cell); i++) {
        int face = mesh.face(cell, i);
        int other = mesh.neighbour(cell, i);
        boolean ours = other >= from && other < to;
        double mass = flows.faces()[PhaseLaws.WETTING][face];
        // A centroid is costly, so a face serves both of its cells at once.
        if (mass != 0 && !(ours && other < cell)) {
          double leaving = mesh.faceCell(face, 0) == cell ? mass : -mass;
          double[] middle = mesh.faceCentroid(face);
          addMoment(cell, leaving, middle, velocity);
          if (ours) {
            addMoment(other, -leaving, middle, velocity);
          }
        }
      }
      double mass = flows.size() * state.wetting.meanDensity(cell) * space.cells.volume(cell);
      for (int axis = 0; axis < dimension; axis++) {
        velocity[dimension * cell + axis] /= mass;
      }
    }
  }

  private void addMoment(int cell, double leaving, double[] middle, double[] moments) {
    for (int axis = 0; axis < middle.length; axis++) {
      moments[middle.length * cell + axis] +=
          leaving * (middle[axis] - space.cells.centroid(cell, axis));
    }
  }
}
