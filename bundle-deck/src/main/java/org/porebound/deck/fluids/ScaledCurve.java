package org.porebound.deck.fluids;

import java.util.stream.DoubleStream;
import org.porebound.api.law.Curve;

/**
 * A table as one cell sees it: stretched in two pieces that meet at a knee, and level beyond its
 * ends. It shares the table's rows, so that every cell can afford end points of its own.
 */
final class ScaledCurve implements Curve {
  private final LinearTable table;
  private final double from;
  private final double knee;
  private final double to;
  private final Piece left;
  private final Piece right;
  private final double before;
  private final double after;

  /** The saturations at which a curve begins, has its knee, and ends. */
  record Anchors(double first, double knee, double last) {}

  /** With d = s − origin, the value is base + tilt d + gain table(start + stretch d). */
  private record Piece(
      double origin, double start, double stretch, double gain, double base, double tilt) {
    static Piece between(double from, double to, double tableFrom, double tableTo) {
      return new Piece(
          from, tableFrom, to > from ? (tableTo - tableFrom) / (to - from) : 0, 1, 0, 0);
    }

    double value(LinearTable table, double s) {
      double d = s - origin;
      return base + tilt * d + gain * table.value(start + stretch * d);
    }

    double slope(LinearTable table, double s) {
      return tilt + gain * stretch * table.slope(start + stretch * (s - origin));
    }

    /** Returns the saturations of the table's rows that lie well within a range. */
    DoubleStream rows(LinearTable table, double from, double to) {
      return table
          .xs()
          .map(x -> origin + (x - start) / stretch)
          .filter(s -> s > from + EndPoints.ROUNDING && s < to - EndPoints.ROUNDING);
    }

    Piece lifted(double newGain, double newBase, double newTilt) {
      return new Piece(origin, start, stretch, newGain, newBase, newTilt);
    }

    Piece along(double offset, double scale) {
      return new Piece((origin - offset) / scale, start, stretch * scale, gain, base, tilt * scale);
    }
  }

  private ScaledCurve(LinearTable table, Anchors anchors, Piece left, Piece right) {
    this.table = table;
    this.left = left;
    this.right = right;
    from = anchors.first;
    knee = anchors.knee;
    to = anchors.last;
    // A piece with no width is left out, or the curve would jump there.
    before = (knee > from ? left : right).value(table, from);
    after = (knee < to ? right : left).value(table, to);
  }

  /** Returns the table as it stands. */
  static ScaledCurve of(LinearTable table) {
    Anchors ends = new Anchors(table.firstX(), table.lastX(), table.lastX());
    return byTwoPoints(table, ends, ends);
  }

  /** Maps the cell's first and last anchor onto the table's. */
  static ScaledCurve byTwoPoints(LinearTable table, Anchors ofTable, Anchors ofCell) {
    Piece whole = Piece.between(ofCell.first, ofCell.last, ofTable.first, ofTable.last);
    double knee = Math.max(ofCell.first, Math.min(ofCell.knee, ofCell.last));
    Piece rest =
        new Piece(
            knee, whole.start + whole.stretch * (knee - whole.origin), whole.stretch, 1, 0, 0);
    return new ScaledCurve(table, new Anchors(ofCell.first, knee, ofCell.last), whole, rest);
  }

  /** Maps all three anchors of the cell onto the table's. */
  static ScaledCurve byThreePoints(LinearTable table, Anchors ofTable, Anchors ofCell) {
    Piece left = Piece.between(ofCell.first, ofCell.knee, ofTable.first, ofTable.knee);
    double tableKnee = Math.min(ofTable.knee, ofTable.last);
    double knee =
        ofTable.knee > ofTable.last
            ? ofCell.first + (ofTable.last - ofTable.first) / left.stretch
            : ofCell.knee;
    double last = ofCell.last;
    return new ScaledCurve(
        table,
        new Anchors(ofCell.first, knee > last - EndPoints.ROUNDING ? last : knee, last),
        left,
        Piece.between(knee, last, tableKnee, ofTable.last));
  }

  ScaledCurve times(double factor) {
    return new ScaledCurve(
        table, new Anchors(from, knee, to), left.lifted(factor, 0, 0), right.lifted(factor, 0, 0));
  }

  /** Multiplies a rising curve up to its knee, and takes it from there to a last value. */
  ScaledCurve times(double factor, double last) {
    double tabled = left.value(table, knee);
    double atKnee = factor * tabled;
    double rise = Math.max(0, last - atKnee);
    double tabledRise = after - tabled;
    Piece rest =
        tabledRise > EndPoints.ROUNDING
            ? right.lifted(rise / tabledRise, atKnee - tabled * rise / tabledRise, 0)
            : right.lifted(0, atKnee, to - knee > EndPoints.ROUNDING ? rise / (to - knee) : 0);
    return new ScaledCurve(table, new Anchors(from, knee, to), left.lifted(factor, 0, 0), rest);
  }

  /** Returns the curve of s whose value is this one's at offset + scale s. */
  ScaledCurve along(double offset, double scale) {
    double start = (from - offset) / scale;
    double middle = (knee - offset) / scale;
    double end = (to - offset) / scale;
    Piece first = left.along(offset, scale);
    Piece second = knee < to ? right.along(offset, scale) : first;
    return scale > 0
        ? new ScaledCurve(table, new Anchors(start, middle, end), first, second)
        : new ScaledCurve(table, new Anchors(end, middle, start), second, first);
  }

  @Override
  public double value(double s) {
    if (s <= from) {
      return before;
    }
    return s >= to ? after : (s < knee ? left : right).value(table, s);
  }

  @Override
  public double slope(double s) {
    return s < from || s > to ? 0 : (s < knee || knee == to ? left : right).slope(table, s);
  }

  @Override
  public boolean levelsOff() {
    return true;
  }

  @Override
  public double[] knots() {
    double middle = Math.max(from, Math.min(knee, to));
    DoubleStream rows =
        DoubleStream.concat(left.rows(table, from, middle), right.rows(table, middle, to));
    return DoubleStream.concat(DoubleStream.of(from, middle, to), rows)
        .sorted()
        .distinct()
        .toArray();
  }
}
