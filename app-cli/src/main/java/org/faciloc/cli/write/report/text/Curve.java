package org.faciloc.cli.write.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.Markup;

/** A line chart whose points pick the page's plan. */
final class Curve {
  private static final int WIDTH = 1060;
  private static final int HEIGHT = 330;
  private static final int LEFT = 96;
  private static final int RIGHT = WIDTH - 44;
  private static final int TOP = 34;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int TICKS = 7;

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

    String at(double value, int from, int to) {
      return String.format(
          Locale.ROOT, "%.1f", from + (to - from) * (value - low) / (step * steps));
    }

    String label(int k) {
      return step >= 1 ? Figures.amount(tick(k)) : Faults.number(tick(k));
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
              "<path class=\"grid\" d=\"M{} {}H{}\"/><text x=\"{}\" y=\"{}\" dy=\"4\" text-anchor=\"end\">{}</text>",
              LEFT,
              y,
              RIGHT,
              LEFT - 14,
              y,
              ys.label(k)));
    }
    for (int k = 0; k <= xs.steps; k++) {
      parts.add(
          Markup.of(
              "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
              left(xs.tick(k)),
              BOTTOM + 24,
              xs.label(k)));
    }
    parts.add(
        Markup.of(
            "<text y=\"14\">{}</text><text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
            up.name,
            (LEFT + RIGHT) / 2,
            HEIGHT - 4,
            across.name));
    parts.add(
        Markup.of(
            "<polyline class=\"curve\" points=\"{}\"/>",
            marks.stream()
                .filter(mark -> !Double.isNaN(mark.y))
                .map(mark -> left(mark.x) + "," + top(mark.y))
                .collect(Collectors.joining(" "))));
    marks.forEach(mark -> parts.add(point(mark)));
    return Markup.of(
        "<svg class=\"plot\" viewBox=\"0 0 {} {}\" role=\"group\" aria-label=\"{}\">{}</svg>",
        WIDTH,
        HEIGHT,
        up.name + " against " + across.name,
        parts);
  }

  private Markup point(Mark mark) {
    String x = left(mark.x);
    if (Double.isNaN(mark.y)) {
      return Markup.of(
          "<text class=\"no-plan\" x=\"{}\" y=\"{}\" dy=\"6\" text-anchor=\"middle\">×<title>{}</title></text>",
          x,
          BOTTOM,
          mark.title);
    }
    return Markup.of(
        "<path class=\"whisker\" d=\"M{} {}V{}m-4 0h8\"/><circle class=\"point\" cx=\"{}\" cy=\"{}\" r=\"6\"{}><title>{}</title></circle>",
        x,
        top(mark.y),
        top(mark.bound),
        x,
        top(mark.y),
        mark.plan < 0 ? "" : Markup.of(" data-pick=\"{}\"", mark.plan),
        mark.title);
  }

  private String left(double x) {
    return xs.at(x, LEFT, RIGHT);
  }

  private String top(double y) {
    return ys.at(y, BOTTOM, TOP);
  }
}
