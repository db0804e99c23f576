package org.faciloc.cli.read.table.shape;

import java.util.Arrays;

/** Numbers that each belong to two ids, in flat arrays, as there may be millions. */
final class Entries {
  int[] first = new int[64];
  int[] second = new int[64];
  double[] value = new double[64];
  int[] line = new int[64];
  int size;

  void add(int firstId, int secondId, double number, long lineNumber) {
    if (size == first.length) {
      resize(size + size / 2 + 1);
    }
    first[size] = firstId;
    second[size] = secondId;
    value[size] = number;
    line[size++] = (int) lineNumber;
  }

  /** Cuts the arrays to the entries they hold. */
  void trim() {
    resize(size);
  }

  private void resize(int length) {
    first = Arrays.copyOf(first, length);
    second = Arrays.copyOf(second, length);
    value = Arrays.copyOf(value, length);
    line = Arrays.copyOf(line, length);
  }

  /** Takes the positions of two entries with the same ids. */
  interface Repeat {
    void found(int earlier, int later);
  }

  /** Reports each entry whose two ids an earlier one has, in linear time. */
  void findRepeats(int firstCount, int secondCount, Repeat repeat) {
    int[] next = new int[firstCount + 1];
    for (int k = 0; k < size; k++) {
      next[first[k] + 1]++;
    }
    for (int id = 0; id < firstCount; id++) {
      next[id + 1] += next[id];
    }
    int[] byFirst = new int[size];
    for (int k = 0; k < size; k++) {
      byFirst[next[first[k]]++] = k;
    }
    int[] seen = new int[secondCount];
    Arrays.fill(seen, -1);
    for (int k : byFirst) {
      int earlier = seen[second[k]];
      if (earlier >= 0 && first[earlier] == first[k]) {
        repeat.found(earlier, k);
      } else {
        seen[second[k]] = k;
      }
    }
  }
}
