package org.faciloc.cli.write.report.text;

import static org.faciloc.cli.terminal.Figures.money;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.faciloc.analysis.Interval;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.Proved;

/** A chart of labelled bars from a common zero. The unproved part of a figure is hatched. */
final class Bars {
  /** What a bar's colour says. */
  enum Tone {
    MAIN,
    QUIET,
    WARNING
  }

  private record Row(String label, String note, Interval value, String figure, Tone tone) {}

  private final List<Row> rows = new ArrayList<>();

  Bars add(String label, String note, double value, Tone tone) {
    return add(label, note, value, money(value), tone);
  }

  /** A bar whose figure is not money. */
  Bars add(String label, String note, double length, String figure, Tone tone) {
    rows.add(new Row(label, note, new Interval(length, length), figure, tone));
    return this;
  }

  Bars add(String label, String note, Interval value, Tone tone) {
    if (Proved.isPoint(value, value.high())) {
      return add(label, note, value.high(), tone);
    }
    rows.add(new Row(label, note, value, Proved.range(value, value.high()), tone));
    return this;
  }

  /** A row that has words in place of a figure. */
  Bars missing(String label, String why) {
    rows.add(new Row(label, "", new Interval(0, 0), why, Tone.QUIET));
    return this;
  }

  double longest() {
    return rows.stream().mapToDouble(row -> row.value.high()).max().orElse(0);
  }

  Markup html() {
    return html(longest());
  }

  /** On a scale shared with other charts. */
  Markup html(double full) {
    return Markup.of("<div class=\"bars\">{}</div>", rows.stream().map(r -> row(r, full)).toList());
  }

  private static Markup row(Row row, double full) {
    return Markup.of(
        """
        <div class="bar {}"><span class="label">{} <small>{}</small></span>\
        <span class="track"><i style="width:{}%"></i><i class="unproved" style="width:{}%"></i>\
        </span><span class="figure">{}</span></div>
        """,
        row.tone.name().toLowerCase(Locale.ROOT),
        row.label,
        row.note,
        width(row.value.low(), full),
        width(row.value.high() - row.value.low(), full),
        row.figure);
  }

  private static String width(double length, double full) {
    return String.format(Locale.ROOT, "%.2f", full > 0 ? 100 * length / full : 0);
  }
}
