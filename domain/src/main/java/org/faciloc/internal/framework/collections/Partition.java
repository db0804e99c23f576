package org.faciloc.internal.framework.collections;

import java.util.Arrays;

/** Items that each belong to at most one group, as doubly linked lists. */
public final class Partition {
  /** The end of a list. */
  public static final int END = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;

  /** Starts with all groups empty. */
  public Partition(int groups, int items) {
    head = new int[groups];
    next = new int[items];
    previous = new int[items];
    Arrays.fill(head, END);
  }

  /** Empties every group. */
  public void clear() {
    Arrays.fill(head, END);
  }

  /** The first item of a group, or {@link #END}. */
  public int first(int group) {
    return head[group];
  }

  /** The item after this one in its group, or {@link #END}. */
  public int next(int item) {
    return next[item];
  }

  /** Puts in a group an item that is in none. */
  public void add(int group, int item) {
    next[item] = head[group];
    previous[item] = END;
    if (head[group] != END) {
      previous[head[group]] = item;
    }
    head[group] = item;
  }

  /** Takes an item out of its group. */
  public void remove(int group, int item) {
    if (previous[item] == END) {
      head[group] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] != END) {
      previous[next[item]] = previous[item];
    }
  }
}
