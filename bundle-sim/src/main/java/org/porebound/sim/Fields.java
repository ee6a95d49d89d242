package org.porebound.sim;

/**
 * The arrays of a state, shared and not copied.
 *
 * @param pressure at each corner
 * @param saturation at each corner
 * @param imbalance the wetting mass that limiting moved into each cell in the last step, in kg
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy by default.
public record Fields(double[] pressure, double[] saturation, double[] imbalance) {
  /** Returns the mean of a field over the corners of each cell. */
  public static double[] cellMeans(double[] cornerValues, int corners) {
    double[] means = new double[cornerValues.length / corners];
    for (int cell = 0; cell < means.length; cell++) {
      double sum = 0;
      for (int i = corners * cell; i < corners * (cell + 1); i++) {
        sum += cornerValues[i];
      }
      means[cell] = sum / corners;
    }
    return means;
  }

  Fields copy() {
    return new Fields(pressure.clone(), saturation.clone(), imbalance.clone());
  }
}
