package org.faciloc.cli.read.table.column;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The usual names of columns. Each field has patterns from the surest to the loosest; a column that
 * fits an earlier one beats a column that fits a later one.
 */
public final class Vocabulary {
  /** The rank of a name that does not fit at all. */
  public static final int NO_FIT = Integer.MAX_VALUE;

  /** The words for a site. */
  public static final String SITE =
      "(?:site|facility|facilitie|warehouse|depot|dc|distributioncent(?:er|re)|plant|hub|server"
          + "|candidate|candidatesite|factory|factorie|supplier|standort|lager|entrepot|almacen)s?";

  /** The words for a client. */
  public static final String CLIENT =
      "(?:client|customer|cust|demandpoint|demandnode|consumer|kunden?|cliente)s?";

  /** The words for an area, which is a client unless something else is. */
  public static final String AREA = "(?:region|zone|market|district|tract|area)s?";

  /** The words for a place that can be on either side. */
  public static final String PLACE =
      "(?:store|shop|location|place|city|citie|town|node|point|cent(?:er|re))s?";

  /** The words for a scenario. */
  public static final String SCENARIO = "(?:scenario|szenario|escenario)s?";

  /** The words for a period. */
  public static final String PERIOD = "(?:period|periode|periodo)s?";

  private static final String KEY = "(?:id|code|key|no|nr|num|number|index)";
  private static final String CODE = "objectid|fid|geoid|zip(?:code)?|post(?:al)?code";
  private static final String LABEL = "(?:" + KEY + "|name)?";
  private static final String COST = "(?:costs?|price)";
  private static final String TIME = "(?:year|quarter|month|week|day|date|time|t|stage|season)";
  private static final String ORIGIN = "(?:from|origin|orig|source|src|start|input|von)";
  private static final String DESTINATION = "(?:to|destination|dest|dst|target|end|nach)";
  private static final String DISTANCE =
      "(?:road|network|driving|travel|total)?(?:distances?|dist|distanz|entfernung|distancia)(?:km|m|mi|miles)?|km|miles|kilomet(?:er|re)s|met(?:er|re)s";
  private static final String EFFORT =
      "(?:travel|drive|driving|transport|transportation|shipping|delivery|total|unit)?(?:time|duration|costs?)|minutes|hours";

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt|totale|totaal|итого|合计|合計):?");

  private static final Map<Role, Map<Field, List<Pattern>>> COMPILED = new ConcurrentHashMap<>();

  private Vocabulary() {}

  /** How well a name fits a field: 0 is best. */
  public static int rank(Role role, Field field, Heading heading) {
    if (heading.perUnit() && field == Field.OPENING_COST) {
      return NO_FIT;
    }
    if (heading.perUnit() && field == Field.UNIT_COST && heading.key().matches(COST)) {
      return 0;
    }
    List<Pattern> patterns =
        COMPILED
            .computeIfAbsent(role, unused -> new ConcurrentHashMap<>())
            .computeIfAbsent(
                field, unused -> patterns(role, field).stream().map(Pattern::compile).toList());
    for (int rank = 0; rank < patterns.size(); rank++) {
      if (heading.fits(patterns.get(rank))) {
        return rank;
      }
    }
    return NO_FIT;
  }

  /** Whether a cell labels a row or a column of totals. */
  public static boolean isTotal(String cell) {
    return cell.length() > 1
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && TOTAL.matcher(cell).matches();
  }

  /** Whether a column's numbers are codes, and so are no amounts of anything. */
  public static boolean isPostcodeOrRowNumber(Heading heading) {
    return heading.key().matches(CODE);
  }

  /** A pattern for any name that has one of the given words in it. */
  public static String mentioning(String words) {
    return "(?:.* )?(?:" + words + ")(?: .*)?";
  }

  private static List<String> patterns(Role role, Field field) {
    return switch (field) {
      case ID -> ids(role);
      case NAME ->
          List.of("name|label|nom|nombre", nouns(role) + "name", nouns(role), "city|town|title");
      case NODE -> List.of("(?:road|network|nearest)?(?:node|vertex|junction)" + KEY + "?");
      case ROLE -> List.of("role|type|kind|category");
      case LAT -> List.of("lat|latitude|latitud|breite|breitengrad", mentioning("lat|latitude"));
      case LON ->
          List.of(
              "lon|lng|long|longitude|longitud|langengrad",
              mentioning("lon|lng|longitude") + "|.* long");
      case X -> axis("x", "easting");
      case Y -> axis("y", "northing");
      case GEOMETRY -> List.of("geometry|wkt|(?:the)?geom|wktgeom(?:etry)?|geom(?:etry)?wkt");
      case OPENING_COST ->
          List.of(
              "(?:opening|open|fixed|fix|setup)" + COST + "|fixkosten|coutfixe|cost[eo]fijo",
              "(?:"
                  + SITE
                  + "|build|building|construction|installation|investment|annual)?"
                  + COST
                  + "|rent|capex|investment|fixed|fixedcharge",
              mentioning("(?:opening|fixed|setup|set up) " + COST + "|rent"));
      case CAPACITY ->
          List.of(
              "capacity|capacities|kapazitat|capacite|capacidad",
              "cap|max(?:imum)?(?:capacity|throughput|load)|supply",
              measured("capacity"));
      case UNIT_COST ->
          List.of(
              "(?:unit|variable|var)" + COST,
              "(?:unit)?(?:handling|processing|production|marginal)" + COST,
              mentioning("(?:unit|variable) " + COST));
      case EXISTING ->
          List.of(
              "(?:is|already)?(?:existing|exists)(?:" + SITE + ")?",
              "(?:is|already|currently|must)open",
              "open|status|required|current(?:" + SITE + ")?");
      case DEMAND -> demands(role);
      case PENALTY ->
          List.of(
              "penalty|penalties|penalty" + COST,
              "(?:shortage|unserved|unmet|lostsales?)(?:demand)?" + COST,
              mentioning("penalty"));
      case SITE -> ends(SITE, ORIGIN, PLACE + LABEL, "name|id|i");
      case CLIENT ->
          ends(
              CLIENT,
              role == Role.DISTANCES ? DESTINATION : CLIENT,
              AREA + LABEL,
              PLACE + LABEL + "|j|zip(?:code)?|postcode");
      case DISTANCE -> List.of(DISTANCE, "length|" + mentioning("distance|dist"), EFFORT);
      case FROM -> List.of(ORIGIN + "(?:" + PLACE + ")?" + LABEL + "|u|tail|node(?:1|a|from)");
      case TO -> List.of(DESTINATION + "(?:" + PLACE + ")?" + LABEL + "|v|head|node(?:2|b|to)");
      case LENGTH ->
          List.of(
              "(?:edge|road)?(?:length|len)|" + DISTANCE,
              mentioning("length|distance"),
              EFFORT + "|weight");
      case PROBABILITY ->
          List.of(
              "(?:scenario)?(?:probability|probabilities|prob)|wahrscheinlichkeit|probabilite|probabilidad",
              "p|likelihood|chance|scenarioweight");
      case INFLATION -> List.of("inflation(?:factor|rate)?|(?:price|cost)(?:factor|multiplier)");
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
        PLACE + KEY,
        "name|nom|nombre|" + noun + "name|" + PLACE + "name",
        "index|idx|no|nr|number|label|(?:" + PLACE + "|" + AREA + ")" + LABEL,
        CODE + "|.* id");
  }

  private static String nouns(Role role) {
    return "(?:"
        + (role == Role.SITES ? SITE : role == Role.CLIENTS ? CLIENT : SITE + "|" + CLIENT)
        + ")";
  }

  /** The ranks up to 2 say which side a column is on; the later ones only suggest it. */
  private static List<String> ends(String noun, String direction, String likely, String loose) {
    return List.of(
        noun + KEY + "|id" + noun,
        noun,
        noun + "name",
        direction + "(?:" + noun + "|" + PLACE + ")?" + LABEL,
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
        measured("demand"),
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
