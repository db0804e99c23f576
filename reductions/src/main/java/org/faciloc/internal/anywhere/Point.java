package org.faciloc.internal.anywhere;

/** A vector: a point of the plane z = 0, or of the Earth in kilometres from its centre. */
record Point(double x, double y, double z) {
  static final Point ZERO = new Point(0, 0, 0);

  Point plus(double factor, Point other) {
    return new Point(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Point minus(Point other) {
    return plus(-1, other);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y, factor * z);
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** The square of the chord, which orders points as distance does. */
  double squareTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }
}
