package org.faciloc.benchmark;

/** Ends a benchmark with one line that says why. */
final class BenchmarkFailure extends RuntimeException {
  BenchmarkFailure(String message) {
    super(message);
  }
}
