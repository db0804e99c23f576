package org.faciloc.cli.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.io.TempDir;

/** Seeded instances, each file saved in a way of its own, must come back as they were. */
class SavedAnotherWayTest {
  private static final List<String> NAMES =
      List.of(
          "007", "7", "Zürich", "Saint-Étienne", "a, b", "x;y", "5\" pipe", "1.50", "São Paulo");

  @TempDir Path folder;
  private Random random;

  @RepeatedTest(150)
  void givesTheSameProblem(RepetitionInfo repetition) throws IOException {
    random = new Random(repetition.getCurrentRepetition());
    List<String> siteIds = some(2).stream().map(name -> name + "0").toList();
    List<String> clientIds = some(3);
    List<Site> sites = siteIds.stream().map(id -> Site.of(id, amount())).toList();
    List<Client> clients = clientIds.stream().map(id -> Client.of(id, amount())).toList();
    double[][] distances = new double[sites.size()][clients.size()];
    Stream.of(distances).forEach(row -> Arrays.setAll(row, unused -> amount()));

    Desk desk = new Desk(folder);
    desk.write(
        "sites.csv",
        saved(
            List.of("Site ID", "Fixed cost (€)"),
            sites.stream().map(site -> List.<Object>of(site.id(), site.openingCost())).toList()));
    desk.write(
        "clients.csv",
        saved(
            List.of("customer", "DEMAND"),
            clients.stream()
                .map(client -> List.<Object>of(client.id(), client.demand()))
                .toList()));
    desk.write(
        "distances.csv",
        random.nextBoolean()
            ? pairs(siteIds, clientIds, distances)
            : matrix(siteIds, clientIds, distances));

    Problem problem = desk.read("@");
    assertThat(problem.sites()).isEqualTo(sites);
    assertThat(problem.clients()).isEqualTo(clients);
    assertThat(Desk.distances(problem)).isDeepEqualTo(distances);
  }

  private byte[] pairs(List<String> sites, List<String> clients, double[][] distances)
      throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < clients.size(); j++) {
        rows.add(List.of(sites.get(i), clients.get(j), distances[i][j]));
      }
    }
    Collections.shuffle(rows, random);
    return saved(pick(List.of("site", "client", "km"), List.of("To", "From", "distance_m")), rows);
  }

  private byte[] matrix(List<String> sites, List<String> clients, double[][] distances)
      throws IOException {
    boolean turned = random.nextBoolean();
    List<String> down = turned ? clients : sites;
    List<String> header = new ArrayList<>(turned ? sites : clients);
    List<List<Object>> rows = new ArrayList<>();
    for (int r = 0; r < down.size(); r++) {
      List<Object> row = new ArrayList<>(List.of(down.get(r)));
      for (int c = 0; c < header.size(); c++) {
        row.add(turned ? distances[c][r] : distances[r][c]);
      }
      rows.add(row);
    }
    header.add(0, "");
    Collections.shuffle(rows, random);
    return saved(header, rows);
  }

  private byte[] saved(List<String> header, List<List<Object>> rows) throws IOException {
    String separator = pick(",", ";", "\t");
    String lineEnd = pick("\n", "\r\n", "\r");
    String padding = pick("", " ");
    String margin = pick("", separator);
    Locale country = pick(Locale.US, Locale.GERMANY, Locale.forLanguageTag("de-CH"));
    DecimalFormat numbers =
        new DecimalFormat(
            pick("0.00", "#,##0.00", "#,##0.00 €"), new DecimalFormatSymbols(country));
    List<Integer> order = new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
    Collections.shuffle(order, random);
    StringBuilder text = new StringBuilder(pick("", "Network plan" + lineEnd + lineEnd));
    for (List<?> row : Stream.<List<?>>concat(Stream.of(header), rows.stream()).toList()) {
      text.append(margin);
      text.append(
          order.stream()
              .map(row::get)
              .map(cell -> cell instanceof Double number ? numbers.format(number) : cell.toString())
              .map(
                  cell ->
                      cell.contains(separator) || cell.contains("\"")
                          ? '"' + cell.replace("\"", "\"\"") + '"'
                          : cell)
              .collect(Collectors.joining(padding + separator + padding)));
      text.append(margin).append(lineEnd.repeat(1 + random.nextInt(2)));
    }
    String charset = pick("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252");
    boolean decomposed = charset.startsWith("UTF") && random.nextBoolean();
    return (decomposed ? Normalizer.normalize(text, Normalizer.Form.NFD) : text.toString())
        .getBytes(charset);
  }

  private List<String> some(int fewest) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.subList(0, fewest + random.nextInt(4));
  }

  private double amount() {
    return random.nextInt(pick(1_000, 1_000_000, 1_000_000_000)) / 100.0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
