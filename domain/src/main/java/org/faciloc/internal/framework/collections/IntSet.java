package org.faciloc.internal.framework.collections;

/** A set of small numbers with constant-time changes, which can be read as a list. */
public final class IntSet {
  private final int[] members;
  private final int[] place;
  private int size;

  /** An empty set for the numbers below the limit. */
  public IntSet(int limit) {
    members = new int[limit];
    place = new int[limit];
  }

  /** Whether the number is in the set. */
  public boolean contains(int number) {
    return place[number] < size && members[place[number]] == number;
  }

  /** Adds a number if it is not there. */
  public void add(int number) {
    if (!contains(number)) {
      place[number] = size;
      members[size++] = number;
    }
  }

  /** Removes a number if it is there; the last member takes its place. */
  public void remove(int number) {
    if (contains(number)) {
      int last = members[--size];
      members[place[number]] = last;
      place[last] = place[number];
    }
  }

  /** The member at a position below {@link #size}. */
  public int get(int position) {
    return members[position];
  }

  /** The number of members. */
  public int size() {
    return size;
  }

  /** Empties the set. */
  public void clear() {
    size = 0;
  }
}
