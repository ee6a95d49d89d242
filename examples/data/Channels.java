import java.util.Random;
import java.util.StringJoiner;

/**
 * Prints the permeability of channels.toml, in mD: winding sand channels in a tight flood plain.
 * Run it as {@code java Channels.java > channels.txt}. The seed fixes the field on every JVM.
 */
public final class Channels {
  private static final long SEED = 71;
  private static final int COLUMNS = 60;
  private static final int ROWS = 40;
  private static final int CHANNELS = 4;
  private static final double PLAIN_LOG10 = 1;
  private static final double SAND_LOG10 = 3.4;
  private static final double SCATTER_LOG10 = 0.25;

  private Channels() {}

  /** A band about the sum of two sine waves. Lengths are in grid cells. */
  private record Channel(double row, double amplitude, double wavelength, double phase) {
    private static final double HALF_WIDTH = 1.6;

    boolean covers(double x, double y) {
      double angle = 2 * Math.PI * x / wavelength + phase;
      double centre = row + amplitude * (StrictMath.sin(angle) + 0.3 * StrictMath.sin(2.3 * angle));
      return Math.abs(y - centre) < HALF_WIDTH;
    }
  }

  public static void main(String[] args) {
    Random random = new Random(SEED);
    Channel[] channels = new Channel[CHANNELS];
    for (int i = 0; i < CHANNELS; i++) {
      channels[i] =
          new Channel(
              ROWS * (i + 0.5) / CHANNELS,
              2 + 3 * random.nextDouble(),
              28 + 30 * random.nextDouble(),
              2 * Math.PI * random.nextDouble());
    }
    System.out.println("# Permeability in mD, bottom row first. Written by Channels.java.");
    for (int row = 0; row < ROWS; row++) {
      StringJoiner line = new StringJoiner(" ");
      for (int column = 0; column < COLUMNS; column++) {
        double log10 = PLAIN_LOG10;
        for (Channel channel : channels) {
          log10 = channel.covers(column + 0.5, row + 0.5) ? SAND_LOG10 : log10;
        }
        log10 += SCATTER_LOG10 * random.nextGaussian();
        line.add(Long.toString(Math.round(StrictMath.pow(10, log10))));
      }
      System.out.println(line);
    }
  }
}
