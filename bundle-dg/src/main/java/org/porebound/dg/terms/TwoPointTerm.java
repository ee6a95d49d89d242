package org.porebound.dg.terms;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The interior faces of the {@link MeanFaceTerm} where pressure has degree 0, patch by patch. */
final class TwoPointTerm {
  private final MeanFlow.Parts parts;
  private final List<TwoPointPatch> patches;
  private final int mostPlaces;

  /** There come to be as many as threads work at once. */
  private final Queue<TwoPointFlux> idle = new ConcurrentLinkedQueue<>();

  /** Copies what it needs of some faces. */
  TwoPointTerm(MeanFlow.Parts parts, MeanFaces faces) {
    this.parts = parts;
    Space space = parts.space();
    int armComponents = parts.slopes().sloped ? space.cells.dimension : 0;
    patches =
        space.chunks.map(
            (from, to) ->
                new TwoPointPatch(faces, space.chunks.chunkOf(from), from, to, armComponents));
    mostPlaces = patches.stream().mapToInt(TwoPointPatch::places).max().orElse(0);
  }

  void add(int chunk, Durations durations, boolean withJacobian) {
    TwoPointFlux found = idle.poll();
    TwoPointFlux flux = found != null ? found : new TwoPointFlux(parts, mostPlaces);
    flux.add(patches.get(chunk), durations, withJacobian);
    idle.add(flux);
  }

  /** Adds to the Jacobian the faces that may flip if a cell gains or loses so many pore volumes. */
  void addFlips(int chunk, double poreVolumes) {
    TwoPointPatch patch = patches.get(chunk);
    patch.flips.anticipate(parts, patch, poreVolumes);
  }
}
