package bco.problems.places;

/** TSPLIB's distances between coordinates, named as its {@code EDGE_WEIGHT_TYPE} names them. */
public enum Metric {
  EUC_2D,
  EUC_3D,
  CEIL_2D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  ATT,
  GEO,
  /** Not one of TSPLIB's: along the great circle between points of a sphere around the origin. */
  SPHERE;

  /** TSPLIB's published lengths depend on these two roundings. */
  private static final double TSPLIB_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  public int dimensions() {
    return name().endsWith("3D") || this == SPHERE ? 3 : 2;
  }

  /** Takes two points, each three numbers from its index on. */
  int between(double[] points, int from, int to) {
    double dx = Math.abs(points[from] - points[to]);
    double dy = Math.abs(points[from + 1] - points[to + 1]);
    if (this == EUC_2D) {
      return nearest(Math.sqrt(dx * dx + dy * dy));
    }
    double dz = Math.abs(points[from + 2] - points[to + 2]);
    return switch (this) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
      case CEIL_2D -> (int) Math.ceil(Math.sqrt(dx * dx + dy * dy));
      case MAN_2D, MAN_3D -> nearest(dx + dy + dz);
      case MAX_2D, MAX_3D -> nearest(Math.max(dx, Math.max(dy, dz)));
      case ATT -> (int) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
      case GEO -> onTheGlobe(points, from, to);
      case SPHERE -> alongTheSphere(points, from, Math.sqrt(dx * dx + dy * dy + dz * dz));
    };
  }

  private static int nearest(double length) {
    return (int) (length + 0.5);
  }

  /** The diameter is rounded, so that every point gives the same. */
  private static int alongTheSphere(double[] points, int from, double chord) {
    double diameter =
        Math.rint(
            2
                * Math.sqrt(
                    points[from] * points[from]
                        + points[from + 1] * points[from + 1]
                        + points[from + 2] * points[from + 2]));
    return nearest(diameter * StrictMath.asin(Math.min(1, chord / diameter)));
  }

  public boolean isOnTheGlobe() {
    return this == GEO || this == SPHERE;
  }

  private static int onTheGlobe(double[] points, int from, int to) {
    double alongParallel = StrictMath.cos(radians(points[from + 1]) - radians(points[to + 1]));
    double difference = StrictMath.cos(radians(points[from]) - radians(points[to]));
    double sum = StrictMath.cos(radians(points[from]) + radians(points[to]));
    double cosine = ((1 + alongParallel) * difference - (1 - alongParallel) * sum) / 2;
    return (int) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** The fraction of a GEO coordinate is minutes, not hundredths. */
  private static double radians(double degreesAndMinutes) {
    int degrees = (int) degreesAndMinutes;
    return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
  }
}
