package dev.shaderproof.engine.pixel;

/** Sums up how far pairs of numbers are apart. */
public final class Deviation {
  // Lets a difference of exactly the tolerance pass, however the division by 255 was rounded.
  private static final double SLACK = 1 + 1e-9;

  private final double tolerance;
  private double largest;
  private double squares;
  private long count;

  public Deviation(double tolerance) {
    this.tolerance = tolerance;
  }

  /** The distance between two numbers. NaN matches itself, and is as far as can be from others. */
  public static double between(double a, double b) {
    if (a == b || (Double.isNaN(a) && Double.isNaN(b))) {
      return 0;
    }
    double error = Math.abs(a - b);
    return error <= Float.MAX_VALUE ? error : Float.MAX_VALUE;
  }

  /** Takes one distance, and says whether it is the largest so far. */
  public boolean add(double error) {
    count++;
    squares += error * error;
    boolean isLargest = error > largest;
    largest = Math.max(largest, error);
    return isLargest;
  }

  public boolean isBeyondTolerance(double error) {
    return error > tolerance * SLACK;
  }

  public double largest() {
    return largest;
  }

  public double rmse() {
    return count == 0 ? 0 : Math.sqrt(squares / count);
  }
}
