package org.porebound.api.model;

/** Boundary faces with the condition on them. Faces in no boundary are closed. Immutable. */
public final class Boundary {
  private final String name;
  private final int[] faces;
  private final Schedule<BoundaryCondition> schedule;

  private Boundary(String name, int[] faces, Schedule<BoundaryCondition> schedule) {
    this.name = name;
    this.faces = faces.clone();
    this.schedule = schedule;
  }

  /** Returns a boundary with one condition for all time. The name serves in messages. */
  public static Boundary of(String name, int[] faces, BoundaryCondition condition) {
    return of(name, faces, Schedule.of(condition));
  }

  /** Returns a boundary whose condition follows a schedule. */
  public static Boundary of(String name, int[] faces, Schedule<BoundaryCondition> schedule) {
    return new Boundary(name, faces, schedule);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns a copy of the faces' indices in the mesh. */
  public int[] faces() {
    return faces.clone();
  }

  /** Returns the conditions. */
  public Schedule<BoundaryCondition> schedule() {
    return schedule;
  }
}
