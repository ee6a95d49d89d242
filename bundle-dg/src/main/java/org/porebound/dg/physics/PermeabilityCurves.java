package org.porebound.dg.physics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.porebound.api.law.Curve;
import org.porebound.api.law.RelativePermeability;
import org.porebound.api.model.Rock;

/**
 * Both relative permeabilities of a rock type. Where both are tables, one look-up serves them and
 * their slopes: even buckets lead to the straight piece, with no search.
 */
public final class PermeabilityCurves {
  private static final int BUCKETS_PER_PIECE = 32;

  /**
   * With end points in each cell there are far more types, which must go on sharing their tables.
   */
  private static final int MOST_TABULATED = 256;

  /** Knots closer than this are one, and differ by rounding. */
  private static final double SAME_KNOT = 1e-12;

  private final Curve wetting;
  private final Curve nonwetting;

  /**
   * By bucket: the first piece that reaches into it. There are none unless the curves are tables.
   */
  private final Tangents[] pieces;

  private final double origin;
  private final double bucketsPerUnit;

  PermeabilityCurves(RelativePermeability curves, boolean tabulate) {
    wetting = curves.wetting();
    nonwetting = curves.nonwetting();
    double[] knots = tabulate ? knots() : new double[0];
    pieces = new Tangents[BUCKETS_PER_PIECE * knots.length];
    origin = knots.length == 0 ? 0 : knots[0];
    bucketsPerUnit = knots.length == 0 ? 0 : pieces.length / (knots[knots.length - 1] - origin);
    Tangents piece = knots.length == 0 ? new Tangents() : link(knots);
    for (int bucket = 0; bucket < pieces.length; bucket++) {
      while (piece.next != piece && bucketOf(piece.end) < bucket) {
        piece = piece.next;
      }
      pieces[bucket] = piece;
    }
  }

  /** Returns the curves of each rock type. */
  static PermeabilityCurves[] of(Rock rock) {
    boolean tabulate = rock.types().size() <= MOST_TABULATED;
    return rock.types().stream()
        .map(type -> new PermeabilityCurves(type.relativePermeability(), tabulate))
        .toArray(PermeabilityCurves[]::new);
  }

  /**
   * Returns the tangents at a saturation: a piece of the table, or else the spare ones, set anew.
   */
  public Tangents tangentsAt(double s, Tangents spare) {
    if (pieces.length > 0) {
      return pieceAt(s);
    }
    spare.wettingSlope = wetting.slope(s);
    spare.nonwettingSlope = nonwetting.slope(s);
    return valuesAt(s, spare);
  }

  /** Returns the tangents at a saturation, for a caller that has none to spare. */
  public Tangents tangentsAt(double s) {
    return pieces.length > 0 ? pieceAt(s) : tangentsAt(s, new Tangents());
  }

  /** Returns lines that have the right values at a saturation, though maybe not the slopes. */
  public Tangents valuesAt(double s, Tangents spare) {
    if (pieces.length > 0) {
      return pieceAt(s);
    }
    spare.wettingAt = s;
    spare.nonwettingAt = s;
    spare.wettingValue = wetting.value(s);
    spare.nonwettingValue = nonwetting.value(s);
    return spare;
  }

  /** Does the same, for a caller that has none to spare. */
  public Tangents valuesAt(double s) {
    return pieces.length > 0 ? pieceAt(s) : valuesAt(s, new Tangents());
  }

  private Tangents pieceAt(double s) {
    Tangents piece = pieces[bucketOf(s)];
    if (s >= piece.end) {
      do {
        piece = piece.next;
      } while (s >= piece.end);
    }
    return piece;
  }

  private int bucketOf(double s) {
    return Math.max(0, Math.min(pieces.length - 1, (int) ((s - origin) * bucketsPerUnit)));
  }

  /** Returns the knots of both curves, with one more beyond each end, or none. */
  private double[] knots() {
    double[] ofWetting = wetting.knots();
    double[] ofNonwetting = nonwetting.knots();
    if (ofWetting.length == 0 || ofNonwetting.length == 0) {
      return new double[0];
    }
    double[] all =
        DoubleStream.concat(Arrays.stream(ofWetting), Arrays.stream(ofNonwetting))
            .sorted()
            .toArray();
    double[] knots = new double[all.length + 2];
    int count = 0;
    knots[count++] = all[0] - 0.1;
    for (double knot : all) {
      if (knot - knots[count - 1] > SAME_KNOT) {
        knots[count++] = knot;
      }
    }
    knots[count++] = all[all.length - 1] + 0.1;
    return Arrays.copyOf(knots, count);
  }

  /** Returns the first of the pieces between some knots. The first and the last go on for ever. */
  private Tangents link(double[] knots) {
    Tangents first = between(knots[0], knots[1]);
    Tangents last = first;
    for (int i = 1; i + 1 < knots.length; i++) {
      last.next = between(knots[i], knots[i + 1]);
      // A knot belongs to the piece in which the phase that is about to stop still flows.
      last.end =
          last.next.nonwettingValue == 0 && last.nonwettingSlope != 0
              ? Math.nextUp(knots[i])
              : knots[i];
      last = last.next;
    }
    return first;
  }

  /** Each line starts from its lower end, so that rounding cannot take it below zero. */
  private Tangents between(double from, double to) {
    double middle = (from + to) / 2;
    Tangents piece = new Tangents();
    piece.wettingSlope = wetting.slope(middle);
    piece.wettingAt = piece.wettingSlope == 0 ? middle : from;
    piece.wettingValue = wetting.value(piece.wettingAt);
    piece.nonwettingSlope = nonwetting.slope(middle);
    piece.nonwettingAt = piece.nonwettingSlope == 0 ? middle : to;
    piece.nonwettingValue = nonwetting.value(piece.nonwettingAt);
    return piece;
  }
}
