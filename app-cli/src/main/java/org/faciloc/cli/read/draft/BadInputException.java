package org.faciloc.cli.read.draft;

import java.util.List;

/** The input or the usage is wrong. Each fault is one line: where, the value, the rule, a fix. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final List<String> faults;

  /** One fault, already in full. */
  public BadInputException(String fault) {
    this(List.of(fault));
  }

  /** One fault at a place, such as an {@link Origin} or a file's name. */
  public BadInputException(Object where, String fault) {
    this(Faults.line(where, fault));
  }

  /** Several faults, each in full. */
  public BadInputException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = List.copyOf(faults);
  }

  /** The faults, in the order in which they were found. */
  public List<String> faults() {
    return faults;
  }
}
