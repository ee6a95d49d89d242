package org.porebound.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;

/**
 * The properties of the rock, cell by cell. Porosity is φ = φ⁰ (1 + c p). A cell with zero porosity
 * or zero permeability is inactive: nothing enters or leaves it. Immutable.
 */
public final class Rock {
  private static final int DIMENSION = 2;
  private static final int COMPONENTS = 3;

  private final double[] porosity;
  private final double[] permeability;
  private final double[] compressibility;
  private final List<RockType> types;
  private final int[] typeOfCell;

  private Rock(Builder builder) {
    porosity = Checks.given("porosity", builder.porosity);
    permeability = Checks.given("permeability", builder.permeability);
    compressibility = builder.compressibility;
    types = builder.types;
    typeOfCell = builder.typeOfCell;
  }

  /** Starts the rock of a mesh. Porosity and permeability are required. */
  public static Builder builder(Mesh mesh) {
    return new Builder(mesh.cellCount());
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return porosity.length;
  }

  /** Returns φ⁰, the porosity at zero pressure. */
  public double porosity(int cell) {
    return porosity[cell];
  }

  /** Returns an entry of the symmetric permeability tensor, in m². Axes count from 0. */
  public double permeability(int cell, int row, int column) {
    int entry = Objects.checkIndex(row, DIMENSION) + Objects.checkIndex(column, DIMENSION);
    return permeability[COMPONENTS * cell + entry];
  }

  /** Returns c in 1/Pa. */
  public double compressibility(int cell) {
    return compressibility[cell];
  }

  /** Tells whether fluid can move through a cell. */
  public boolean isActive(int cell) {
    return porosity[cell] > 0 && permeability[COMPONENTS * cell] > 0;
  }

  /** Returns the rock types. */
  public List<RockType> types() {
    return types;
  }

  /** Returns a cell's index into {@link #types()}. */
  public int typeIndex(int cell) {
    return typeOfCell[cell];
  }

  /** Returns a cell's rock type. */
  public RockType type(int cell) {
    return types.get(typeOfCell[cell]);
  }

  /** Builds a {@link Rock}. It copies arrays. A value out of range is an {@link InputException}. */
  public static final class Builder {
    private final int cellCount;
    private double @Nullable [] porosity;
    private double @Nullable [] permeability;
    private double[] compressibility;
    private List<RockType> types = List.of(RockType.of(MobileRange.ofResiduals(0, 0)));
    private int[] typeOfCell;

    private Builder(int cellCount) {
      this.cellCount = cellCount;
      compressibility = new double[cellCount];
      typeOfCell = new int[cellCount];
    }

    /** Sets the porosity at zero pressure: one value for all cells, or one for each. */
    public Builder porosity(double... values) {
      porosity = perCell("porosity", values);
      Arrays.stream(values).forEach(value -> Checks.fraction("porosity", value));
      return this;
    }

    /** Sets an isotropic permeability in m²: one value for all cells, or one for each. */
    public Builder permeability(double... values) {
      double[] scalars = perCell("permeability", values);
      double[] tensors = new double[COMPONENTS * cellCount];
      for (int cell = 0; cell < cellCount; cell++) {
        tensors[COMPONENTS * cell] = Checks.notNegative("permeability", scalars[cell]);
        tensors[COMPONENTS * cell + 2] = scalars[cell];
      }
      permeability = tensors;
      return this;
    }

    /**
     * Sets the permeability in m² by the upper triangle of its tensor, row by row (xx, xy, yy in
     * the plane): once for all cells, or once for each. A tensor is positive definite, or zero.
     */
    public Builder permeabilityTensor(double... values) {
      boolean uniform = values.length == COMPONENTS;
      if (!uniform) {
        Checks.length("permeability", COMPONENTS * cellCount, values.length);
      }
      double[] tensors = new double[COMPONENTS * cellCount];
      for (int cell = 0; cell < cellCount; cell++) {
        int from = uniform ? 0 : COMPONENTS * cell;
        requireDefinite(cell, values[from], values[from + 1], values[from + 2]);
        System.arraycopy(values, from, tensors, COMPONENTS * cell, COMPONENTS);
      }
      permeability = tensors;
      return this;
    }

    /** Sets the compressibility in 1/Pa: one value for all cells, or one for each; 0 by default. */
    public Builder compressibility(double... values) {
      compressibility = perCell("compressibility", values);
      Arrays.stream(values).forEach(value -> Checks.notNegative("compressibility", value));
      return this;
    }

    /** Gives all cells one type; by default, quadratic curves with no residual saturations. */
    public Builder type(RockType type) {
      return types(List.of(type), new int[cellCount]);
    }

    /** Gives each cell the type at its index. */
    public Builder types(List<RockType> choices, int[] indexOfCell) {
      Checks.length("types", cellCount, indexOfCell.length);
      for (int index : indexOfCell) {
        if (index < 0 || index >= choices.size()) {
          throw new InputException(
              "types", "expected indices from 0 to " + (choices.size() - 1) + ", found " + index);
        }
      }
      types = List.copyOf(choices);
      typeOfCell = indexOfCell.clone();
      return this;
    }

    /** Returns the rock. */
    public Rock build() {
      return new Rock(this);
    }

    private double[] perCell(String key, double[] values) {
      if (values.length == 1) {
        double[] filled = new double[cellCount];
        Arrays.fill(filled, values[0]);
        return filled;
      }
      Checks.length(key, cellCount, values.length);
      return values.clone();
    }

    private static void requireDefinite(int cell, double xx, double xy, double yy) {
      boolean zero = xx == 0 && xy == 0 && yy == 0;
      if (!zero && !(xx > 0 && xx * yy > xy * xy && Double.isFinite(xx * yy))) {
        throw new InputException(
            "permeability",
            "expected a positive definite tensor, found xx = %s, xy = %s, yy = %s in cell %s"
                .formatted(xx, xy, yy, cell));
      }
    }
  }
}
