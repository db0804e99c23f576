package org.faciloc.cli.write.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.Markup;

/**
 * A line chart whose points pick the page's plan. Positions are percentages, so the chart takes any
 * width while its text and points keep their size.
 */
final class Curve {
  private static final int TICKS = 7;

  /** The characters that fit along the lower axis on a phone. */
  private static final int NARROW_CHARACTERS = 38;

  /**
   * A point, with NaN for its height if it has no plan, and the position of its plan in the page or
   * -1.
   */
  record Mark(double x, double y, double bound, String title, int plan) {}

  record Axis(String name, boolean whole) {}

  /** Round steps that span some values. */
  private record Scale(double low, double step, long steps) {
    static Scale of(DoubleStream values, boolean whole) {
      DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
      double span = all.getMax() - all.getMin();
      double rough =
          Math.max(
              whole ? 1 : 0,
              (span > 1e-7 * all.getMax() ? span : all.getMax() > 0 ? all.getMax() : 1) / TICKS);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
      double low = Math.floor(all.getMin() / step) * step;
      return new Scale(
          low, step, Math.max(1, (long) Math.ceil((all.getMax() - low) / step - 1e-9)));
    }

    /** From 0 at the lowest tick to 100 at the highest. */
    double percent(double value) {
      return 100 * (value - low) / (step * steps);
    }

    /** Large figures are labelled in millions or billions, which the axis's name then says. */
    private double unit() {
      double top = low + step * steps;
      return top >= 1e10 ? 1e9 : top >= 1e6 ? 1e6 : 1;
    }

    String name(Axis axis) {
      return axis.name + (unit() == 1 ? "" : unit() == 1e6 ? ", millions" : ", billions");
    }

    String label(int k) {
      double figure = new BigDecimal(tick(k) / unit()).round(new MathContext(12)).doubleValue();
      return step >= unit() ? Figures.amount(figure) : Faults.number(figure);
    }

    int longestLabel() {
      return IntStream.rangeClosed(0, (int) steps).map(k -> label(k).length()).max().orElseThrow();
    }

    double tick(int k) {
      return BigDecimal.valueOf(low + k * step).round(new MathContext(12)).doubleValue();
    }
  }

  private final List<Mark> marks;
  private final Axis across;
  private final Axis up;
  private final Scale xs;
  private final Scale ys;

  Curve(List<Mark> marks, Axis across, Axis up) {
    this.marks = marks;
    this.across = across;
    this.up = up;
    xs = Scale.of(marks.stream().mapToDouble(Mark::x), across.whole);
    ys =
        Scale.of(
            marks.stream().flatMapToDouble(mark -> DoubleStream.of(mark.y, mark.bound)), up.whole);
  }

  Markup html() {
    List<Markup> parts = new ArrayList<>();
    for (int k = 0; k <= ys.steps; k++) {
      String y = top(ys.tick(k));
      parts.add(
          Markup.of(
              "<line class=\"grid\" x2=\"100%\" y1=\"{}\" y2=\"{}\"/><text x=\"-12\" y=\"{}\" dy=\"4\" text-anchor=\"end\">{}</text>",
              y, y, y, ys.label(k)));
    }
    long stride = 1 + xs.steps * (xs.longestLabel() + 2) / NARROW_CHARACTERS;
    for (int k = 0; k <= xs.steps; k++) {
      parts.add(
          Markup.of(
              "<text class=\"{}\" x=\"{}\" y=\"100%\" dy=\"24\" text-anchor=\"middle\">{}</text>",
              k % stride == 0 ? "major" : "minor", left(xs.tick(k)), xs.label(k)));
    }
    List<Mark> planned = marks.stream().filter(mark -> !Double.isNaN(mark.y)).toList();
    for (int k = 1; k < planned.size(); k++) {
      Mark from = planned.get(k - 1);
      parts.add(line("curve", from.x, from.y, planned.get(k).x, planned.get(k).y));
    }
    marks.forEach(mark -> parts.add(point(mark)));
    return Markup.of(
        "<figure class=\"trade-off\" style=\"--labels:{}ch\"><p>{}</p><svg class=\"plot\" role=\"group\" aria-label=\"{}\">{}</svg><p>{}</p></figure>",
        ys.longestLabel(),
        ys.name(up),
        up.name + " against " + across.name,
        parts,
        xs.name(across));
  }

  private Markup point(Mark mark) {
    if (Double.isNaN(mark.y)) {
      return Markup.of(
          "<text class=\"no-plan\" x=\"{}\" y=\"100%\" dy=\"6\" text-anchor=\"middle\">×<title>{}</title></text>",
          left(mark.x), mark.title);
    }
    return Markup.of(
        "{}<circle class=\"point\" cx=\"{}\" cy=\"{}\" r=\"6\"{}><title>{}</title></circle>",
        line("whisker", mark.x, mark.y, mark.x, mark.bound),
        left(mark.x),
        top(mark.y),
        mark.plan < 0 ? "" : Markup.of(" data-pick=\"{}\"", mark.plan),
        mark.title);
  }

  private Markup line(String kind, double x1, double y1, double x2, double y2) {
    return Markup.of(
        "<line class=\"{}\" x1=\"{}\" y1=\"{}\" x2=\"{}\" y2=\"{}\"/>",
        kind,
        left(x1),
        top(y1),
        left(x2),
        top(y2));
  }

  private String left(double x) {
    return position(xs.percent(x));
  }

  private String top(double y) {
    return position(100 - ys.percent(y));
  }

  private static String position(double percent) {
    return String.format(Locale.ROOT, "%.2f%%", percent);
  }
}
