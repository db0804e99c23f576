package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.table.column.Vocabulary.AREA;
import static org.faciloc.cli.read.table.column.Vocabulary.CLIENT;
import static org.faciloc.cli.read.table.column.Vocabulary.CODE;
import static org.faciloc.cli.read.table.column.Vocabulary.DESTINATION;
import static org.faciloc.cli.read.table.column.Vocabulary.HOME;
import static org.faciloc.cli.read.table.column.Vocabulary.KEY;
import static org.faciloc.cli.read.table.column.Vocabulary.ORIGIN;
import static org.faciloc.cli.read.table.column.Vocabulary.PERIOD;
import static org.faciloc.cli.read.table.column.Vocabulary.PLACE;
import static org.faciloc.cli.read.table.column.Vocabulary.SCENARIO;
import static org.faciloc.cli.read.table.column.Vocabulary.SERVICE;
import static org.faciloc.cli.read.table.column.Vocabulary.SITE;
import static org.faciloc.cli.read.table.column.Vocabulary.mentioning;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.number.Units;

/**
 * The usual names of columns. Each field has patterns from the surest to the loosest; a column that
 * fits an earlier one beats a column that fits a later one.
 */
public final class FieldNames {
  /** The rank of a name that does not fit at all. */
  public static final int NO_FIT = Integer.MAX_VALUE;

  private static final String LABEL = "(?:" + KEY + "|name)?";
  private static final String LEAST = "(?:min|minimum|minimal|minimale|minim[ao]|least|mindest)";
  private static final String LOAD =
      "(?:throughput|load|volume|volumen|flow|output|durchsatz|menge|auslastung|charge|debit|carga)";
  private static final String COST = "(?:costs?|price)";
  private static final String TIME = "(?:year|quarter|month|week|day|date|time|t|stage|season)";

  private static final String DISTANCE =
      "(?:total|near)?(?:road|network|driving|drive|walking|walk|travel)?(?:distances?|dist|distanz|entfernung|distancia)(?:km|m|mi|miles)?|km|miles|kilomet(?:er|re)s|met(?:er|re)s";
  private static final String TRIP =
      "(?:total)?(?:travel|drive|driving|walk|walking|truck|transit|trip|road|route|network|transport|transportation|shipping|freight|delivery|lane|unit)?";
  private static final String EFFORT =
      TRIP
          + "(?:time|duration|costs?)|minutes|mins|hours|seconds|(?:fahr|reise)?zeit|dauer|duree|temps|tiempo|(?:transport)?kosten|couts?|cost[eo]s?";
  private static final String SUM = "(?:total|annual|yearly|monthly)?";

  private static final Map<Role, Map<Field, List<Pattern>>> COMPILED = new ConcurrentHashMap<>();

  private FieldNames() {}

  /** How well a name fits a field: 0 is best. */
  public static int rank(Role role, Field field, Heading heading) {
    if (heading.perUnit() && field == Field.OPENING_COST) {
      return NO_FIT;
    }
    if (heading.perUnit()
        && field == Field.UNIT_COST
        && heading
            .key()
            .matches(
                "(?:operating|running|operation|operational)?"
                    + COST
                    + "|(?:betriebs)?kosten|couts?|cost[eo]s?")) {
      return 0;
    }
    if (field == Field.DISTANCE || field == Field.LENGTH) {
      // A rate per mile is no distance, and "Total_Miles" is one by its unit alone.
      if (Units.length(heading.per()).isPresent() || Units.time(heading.per()).isPresent()) {
        return NO_FIT;
      }
      if (!heading.aside().isEmpty() && heading.key().matches(TRIP)) {
        String unit = heading.aside().get(heading.aside().size() - 1);
        return Units.length(unit).isPresent() ? 0 : Units.time(unit).isPresent() ? 2 : NO_FIT;
      }
    }
    List<Pattern> patterns = compiled(role, field);
    for (int rank = 0; rank < patterns.size(); rank++) {
      if (heading.fits(patterns.get(rank))) {
        return rank;
      }
    }
    return NO_FIT;
  }

  /** Whether a name is one of a field's own, and does not merely mention it. */
  static boolean namesExactly(Role role, Field field, Heading heading) {
    return compiled(role, field).stream()
        .anyMatch(pattern -> pattern.matcher(heading.key()).matches());
  }

  private static List<Pattern> compiled(Role role, Field field) {
    return COMPILED
        .computeIfAbsent(role, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            field, unused -> patterns(role, field).stream().map(Pattern::compile).toList());
  }

  private static List<String> patterns(Role role, Field field) {
    return switch (field) {
      case ID -> ids(role);
      case SCENARIO -> ids(Role.SCENARIOS);
      case NAME ->
          List.of("name|label|nom|nombre", nouns(role) + "name", nouns(role), "city|town|title");
      case NODE -> List.of("(?:road|network|nearest)?(?:node|vertex|junction)" + KEY + "?");
      case ROLE ->
          List.of(
              "(?:"
                  + PLACE
                  + "|"
                  + SITE
                  + ")?(?:role|type|kind|category|class)|echelon|tier|typ|art|rolle|tipo|rol|categorie|categoria");
      case LAT -> List.of("lat|latitude|latitud|breite|breitengrad", mentioning("lat|latitude"));
      case LON ->
          List.of(
              "lon|lng|long|longitude|longitud|langengrad",
              mentioning("lon|lng|longitude") + "|.* long");
      case X -> axis("x", "easting");
      case Y -> axis("y", "northing");
      case GEOMETRY -> List.of("geometry|wkt|(?:the)?geom|wktgeom(?:etry)?|geom(?:etry)?wkt");
      case OPENING_COST, RUNNING_COST, CLOSING_COST, UNIT_COST -> costs(field);
      case CAPACITY ->
          List.of(
              "capacity|capacities|kapazitat|capacite|capacidad",
              "cap|max(?:imum)?(?:capacity|throughput|load|volume)|supply|(?:lager|max|maximal|gesamt|jahres|produktions)kapazitat",
              measured("capacity|kapazitat|capacite|capacidad"));
      case MIN_LOAD ->
          List.of(
              LEAST
                  + SUM
                  + LOAD
                  + "|"
                  + LOAD
                  + LEAST
                  + (role == Role.SITES ? "|" + LEAST + "demand" : ""));
      case FAILURE_PROBABILITY -> failureProbabilities();
      case MAX_COPIES -> List.of("max(?:imum)?(?:copies|modules)");
      case GROUP -> List.of("(?:" + SITE + ")?(?:groups?|gruppe|groupe|grupo)(?:id|name)?");
      case SIZE ->
          List.of(
              "(?:"
                  + SITE
                  + ")?(?:size|option|variant)(?:name|class|option)?|grosse|groesse|variante|taille|tamano");
      case EXISTING -> statuses();
      case DEMAND -> demands(role);
      case PENALTY ->
          List.of(
              "penalty|penalties|penalty" + COST,
              "(?:shortage|unserved|unmet|lostsales?)(?:demand)?" + COST,
              mentioning("penalty"));
      case SITE -> ends(SITE, ORIGIN, "(?:" + PLACE + "|" + SERVICE + ")" + LABEL, "name|id|i");
      case CLIENT ->
          ends(
              CLIENT,
              role == Role.DISTANCES ? DESTINATION : CLIENT,
              "(?:" + AREA + "|" + HOME + ")" + LABEL,
              PLACE + LABEL + "|j|zip(?:code)?|postcode");
      case DISTANCE ->
          List.of(DISTANCE, TRIP + "length|(?!.* rank$)" + mentioning("distance|dist"), EFFORT);
      case FROM -> List.of(ORIGIN + "(?:" + PLACE + ")?" + LABEL + "|u|tail|node(?:1|a|from)");
      case TO -> List.of(DESTINATION + "(?:" + PLACE + ")?" + LABEL + "|v|head|node(?:2|b|to)");
      case LENGTH ->
          List.of(
              "(?:edge|road|total)?(?:length|len)|" + DISTANCE,
              mentioning("length|distance"),
              EFFORT + "|weight");
      case PROBABILITY ->
          List.of(
              "(?:scenario)?(?:probability|probabilities|prob)|wahrscheinlichkeit|probabilite|probabilidad",
              "p|likelihood|chance|scenarioweight");
      case INFLATION -> List.of("inflation(?:factor|rate)?|(?:price|cost)(?:factor|multiplier)");
    };
  }

  private static List<String> statuses() {
    return List.of(
        "(?:is|already)?(?:existing|exists)(?:"
            + SITE
            + ")?|bestehend|vorhanden|existante?|existente",
        "(?:is|already|currently|must|mustbe|forced?)(?:open|opened|built|operating)|open(?:now|today|already)"
            + "|(?:bereits|schon)(?:offen|geoffnet)|dejaouverte?|yaabiert[oa]",
        "open|inoperation|operating|operational|built|offen|ouverte?|abiert[oa]|required|mandatory|current(?:"
            + SITE
            + ")?",
        "(?:" + SITE + "|current)?status|statut|estado");
  }

  private static List<String> failureProbabilities() {
    String failure = "(?:fail(?:ure|ing)?|outage|disruption|breakdown)";
    return List.of(
        "(?:"
            + SITE
            + ")?"
            + failure
            + "(?:probability|prob|chance|likelihood)|(?:probability|prob|p|chance|likelihood|risk)(?:of)?"
            + failure
            + "|ausfallwahrscheinlichkeit|probabilitede(?:panne|defaillance)|probabilidaddefall[oa]",
        failure + "(?:rate|risk)");
  }

  private static List<String> costs(Field field) {
    return switch (field) {
      case OPENING_COST ->
          List.of(
              "(?:opening|open|fixed|fix|setup)"
                  + COST
                  + "|(?:fix|eroffnungs)kosten|cout(?:fixe|douverture)|cost[eo](?:fijo|deapertura)",
              "(?:"
                  + SITE
                  + "|build|building|construction|installation|investment|annual|yearly|monthly)?"
                  + COST
                  + "|rent|capex|investment|fixed|fixedcharge|(?:jahres)?miete|loyer|alquiler",
              mentioning(
                      "(?:opening|fixed|setup|set up) "
                          + COST
                          + "|rent|fixkosten|couts? fixes?|cost[eo] fijo")
                  + "|"
                  + COST
                  + " per period");
      case RUNNING_COST ->
          List.of(
              "(?:fixed)?(?:running|operating|operations?|operational)"
                  + COST
                  + "|opex|(?:betriebs|laufende)kosten"
                  + "|couts?(?:dexploitation|defonctionnement)|cost[eo]s?(?:operativos?|deoperacion)",
              "(?:maintenance|upkeep|overhead|recurring)" + COST + "|upkeep|overheads?",
              mentioning("(?:running|operating) " + COST + "|opex|betriebskosten"));
      case CLOSING_COST ->
          List.of(
              "(?:closing|close|closure|shutdown|exit|decommissioning)"
                  + COST
                  + "|costtoclose|(?:schliessungs|stilllegungs)kosten"
                  + "|couts?defermeture|cost[eo]s?decierre",
              mentioning("(?:closing|closure) " + COST));
      default ->
          List.of(
              "(?:unit|variable|var)"
                  + COST
                  + "|(?:stuck|variable)kosten|cout(?:unitaire|variable)|cost[eo](?:unitario|variable)",
              "(?:unit)?(?:handling|processing|production|marginal)"
                  + COST
                  + "|(?:unit|variable)(?:operating|running|handling)"
                  + COST,
              mentioning("(?:unit|variable) " + COST));
    };
  }

  private static List<String> ids(Role role) {
    if (role == Role.SCENARIOS || role == Role.PERIODS) {
      String own = role == Role.SCENARIOS ? SCENARIO : PERIOD;
      String loose = role == Role.SCENARIOS ? "event|disaster|case|sample|scen|" : "";
      return List.of(own + KEY + "?", own + "name", "(?:" + loose + TIME + ")" + KEY + "?", "id");
    }
    String noun = nouns(role);
    return List.of(
        "id|identifier",
        noun + KEY + "|id" + noun,
        "code|key|" + noun,
        "(?:" + PLACE + "|" + SERVICE + ")" + KEY,
        "name|nom|nombre|" + noun + "name|" + PLACE + "name",
        "index|idx|no|nr|number|label|(?:" + String.join("|", PLACE, AREA, SERVICE) + ")" + LABEL,
        CODE + "|.* id");
  }

  private static String nouns(Role role) {
    return "(?:"
        + (role == Role.SITES ? SITE : role == Role.CLIENTS ? CLIENT : SITE + "|" + CLIENT)
        + ")";
  }

  /** The ranks up to 2 say which side a column is on; the later ones only suggest it. */
  private static List<String> ends(String noun, String direction, String likely, String loose) {
    String way = "(?:" + ORIGIN + "|" + DESTINATION + ")?";
    String either = way + noun + way;
    return List.of(
        either + KEY + "|id" + noun,
        either,
        either + "name",
        direction + "(?:" + String.join("|", noun, PLACE, SERVICE, AREA, HOME) + ")?" + LABEL,
        likely,
        loose);
  }

  private static List<String> demands(Role role) {
    String demand = "demands?|nachfrage|bedarf|demande|demanda";
    if (role == Role.DISTANCES) {
      return List.of(demand);
    }
    return List.of(
        demand,
        measured(demand) + "|(?:jahres|gesamt)(?:bedarf|nachfrage)",
        "(?:total)?(?:population|pop|weight|volume|quantity|qty|orders|sales|units|load|inhabitants|einwohner)\\d*",
        measured("population|households|volume|quantity|orders|sales|affected|amount|tonnage"));
  }

  private static List<String> axis(String letter, String word) {
    return List.of(
        letter + "(?:coord|coordinate|pos)?|(?:coord|coordinate|pos|point)" + letter + "|" + word,
        ".* " + letter);
  }

  /** A name that mentions an amount, and is not about its price, its label or its spread. */
  private static String measured(String words) {
    return "(?!"
        + mentioning(
            COST + "|penalty|id|name|point|node|x|y|lat|lon|std|sd|density|growth|used|rank")
        + "$)"
        + mentioning(words);
  }
}
