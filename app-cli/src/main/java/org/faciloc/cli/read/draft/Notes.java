package org.faciloc.cli.read.draft;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.StraightLines;
import org.jspecify.annotations.Nullable;

/** Collects what the readers assume. Each sentence is kept once. */
public final class Notes {
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Set<Note> columnLists = new HashSet<>();
  private final Set<Assumptions.ColumnUse> columns = new LinkedHashSet<>();
  private final Map<Measure, Map<String, String>> units = new EnumMap<>(Measure.class);

  /** Records a fact that has no one place, as a whole sentence. */
  public void add(String sentence) {
    notes.add(new Note(Note.Kind.FACT, sentence));
  }

  /** Records a fact, which has no other reading. */
  public void note(Object where, String fact) {
    add(Faults.line(where, fact));
  }

  /** Records a choice between readings. The text must name the option that settles it. */
  public void guess(Object where, String guess) {
    notes.add(new Note(Note.Kind.GUESS, Faults.line(where, guess)));
  }

  /** Records what is probably not meant. The text must name the fix. */
  public void warn(Object where, String warning) {
    notes.add(new Note(Note.Kind.WARNING, Faults.line(where, warning)));
  }

  /** Records the columns that a table gave, and the sentence that lists them. */
  public void columns(String source, String sentence, List<Assumptions.ColumnUse> taken) {
    Note list = new Note(Note.Kind.FACT, Faults.line(source, sentence));
    notes.add(list);
    columnLists.add(list);
    columns.addAll(taken);
  }

  /** Records the unit of a column. Units are never converted, so a second one is a warning. */
  public void unit(Measure measure, String unit, String source, String column) {
    Map<String, String> seen = units.computeIfAbsent(measure, unused -> new LinkedHashMap<>());
    if (seen.putIfAbsent(unit, column + " in " + source) == null && seen.size() == 2) {
      Map.Entry<String, String> first = seen.entrySet().iterator().next();
      warn(
          source,
          column
              + " is in "
              + unit
              + ", but "
              + first.getValue()
              + " is in "
              + first.getKey()
              + "; units are never converted, so give both in one");
    }
  }

  /** Everything recorded, in order. */
  public List<Note> all() {
    return List.copyOf(notes);
  }

  /** Throws {@link BadInputException} with every guess and warning, if there is one. */
  public void refuseGuesses() {
    List<String> guesses =
        notes.stream()
            .filter(note -> note.kind() != Note.Kind.FACT)
            .map(note -> "--strict refuses this: " + note.text())
            .limit(Faults.MOST)
            .toList();
    if (!guesses.isEmpty()) {
      throw new BadInputException(guesses);
    }
  }

  /** What was assumed in order to read a problem. */
  public Assumptions assumptions(Problem problem) {
    boolean onEarth =
        problem.distances() instanceof StraightLines
            && problem.clients().get(0).location() instanceof Location.Geographic;
    return new Assumptions(
        List.copyOf(columns),
        notes.stream().filter(note -> !columnLists.contains(note)).toList(),
        onEarth ? "km" : onlyUnit(Measure.DISTANCE),
        onlyUnit(Measure.MONEY),
        onlyUnit(Measure.DEMAND));
  }

  private @Nullable String onlyUnit(Measure measure) {
    Set<String> seen = units.getOrDefault(measure, Map.of()).keySet();
    return seen.size() == 1 ? seen.iterator().next() : null;
  }
}
