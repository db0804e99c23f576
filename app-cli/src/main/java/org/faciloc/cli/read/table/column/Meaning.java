package org.faciloc.cli.read.table.column;

import java.util.List;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Measure;

/**
 * What a header that mentions a field means once its other words are weighed: "storage capacity" is
 * a site's capacity, "truck capacity" is not, and "cold capacity" may be.
 */
enum Meaning {
  /** It is the field. */
  PLAIN,
  /** It is the field unless the user says otherwise. */
  LIKELY,
  /** Only the user can tell. */
  UNCLEAR,
  /** It is something else. */
  OTHER;

  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              Vocabulary.SITE,
              Vocabulary.CLIENT,
              Vocabulary.SERVICE,
              Vocabulary.PLACE,
              "\\d+|fy|the|of|for|to|de|du|des|del|d|l|la|le|total|totale|tot|gesamt|overall|net|gross",
              "avg|average|mean|est|estimated?|expected|forecast|forecasted|projected|planned|base|value|amount|num|number|no",
              "building|distribution|one|off|time"));

  private static final Pattern OF_CAPACITY =
      Pattern.compile(
          "capacity|capacite|capacidad|kapazitat|max|maximum|maximal[e]?|maxim[ao]|limit|upper|storage|stockage|almacenamiento"
              + "|throughput|handling|processing|production|produccion|supply|service|serving|output|stock|inventory|holding"
              + "|design|nominal|rated|installed|effective|usable|operating|volume|weight|demand|wh"
              + "|(?:pallet|bed|student|pupil|patient|seat|seating|order|parcel|case|unit|enroll?ment)s?");
  private static final Pattern OF_COST =
      Pattern.compile(
          "costs?|price|rent|rental|lease|opening|open|fixed|setup|set|up|unit|variable|handling|processing|production"
              + "|operating|running|operation|operational|maintenance|closing|closure|construction|investment|initial|capital"
              + "|penalty|shortage|unmet|unserved|demand|lost|sales?|wh");
  private static final Pattern OF_DEMAND =
      Pattern.compile(
          "demands?|demande|demanda|nachfrage|bedarf|population|households|volume|quantity|qty|orders?|sales|affected|tonnage"
              + "|weight|units|people|persons|resident|census|current|daily");

  private static final String VEHICLE =
      "(?:truck|lorry|lorrie|van|vehicle|veh|fleet|trailer|container|tanker|wagon|rail|ship|vessel|bus|car|drone|forklift"
          + "|ambulance|trip|route|lane|arc|road|lkw|fahrzeug|camion|camione|vehicule|vehiculo)s?";
  private static final String RATIO =
      "rate|ratio|factor|index|growth|change|increase|density|std|stdev|sd|variance|cv|score|rank|class|tier|level";
  private static final String PART = "share|percent|pct|utili[sz]ation|used|anteil|auslastung";
  private static final String FLOOR = "sq|sqft|sqm|sf|psf|square|qm|acres?|hectares?|ha|hourly";

  private static final Pattern NOT_CAPACITY =
      Pattern.compile(
          VEHICLE
              + "|"
              + RATIO
              + "|"
              + PART
              + "|parking|docks?|doors?|racks?|shelf|batch|battery|fuel");
  private static final Pattern NOT_COST =
      Pattern.compile(
          VEHICLE
              + "|"
              + FLOOR
              + "|index|growth|change|increase|ratio|factor|share|percent|pct|rank|score");
  private static final Pattern NOT_DEMAND = Pattern.compile(RATIO + "|tax|age|income|capita");
  private static final Pattern PART_OF_DEMAND =
      Pattern.compile(
          "min|minimum|minimal[e]?|minim[ao]|unmet|unserved|lost|returns?|returned|met|served|truck|vehicle");
  private static final Pattern ITSELF =
      Pattern.compile(
          String.join(
              "|",
              Vocabulary.SITE,
              Vocabulary.CLIENT,
              Vocabulary.SERVICE,
              Vocabulary.PLACE,
              Vocabulary.AREA,
              "copy|scenario"));

  /** Weighs the words of a header that {@link FieldNames} finds to fit a field. */
  static Meaning of(Role role, Field field, Heading heading) {
    boolean isSize = field == Field.CAPACITY || field == Field.MIN_LOAD;
    if (!isSize && field != Field.DEMAND && field.measure() != Measure.MONEY) {
      return PLAIN;
    }
    Pattern changing = isSize ? NOT_CAPACITY : field == Field.DEMAND ? NOT_DEMAND : NOT_COST;
    List<String> words = List.of(heading.words().split(" "));
    if (isRateOfAnother(field, heading) || words.stream().anyMatch(changing.asMatchPredicate())) {
      return OTHER;
    }
    if (field != Field.DEMAND && (heading.text().contains("%") || isByArea(field, heading))) {
      return OTHER;
    }
    boolean least =
        field == Field.CAPACITY
            && heading.aside().stream().anyMatch(word -> word.matches("min(?:imum)?"));
    if (least || heading.mentions(changing)) {
      return UNCLEAR;
    }
    if (FieldNames.namesExactly(role, field, heading)) {
      return PLAIN;
    }
    Pattern own = isSize ? OF_CAPACITY : field == Field.DEMAND ? OF_DEMAND : OF_COST;
    List<String> unknown = words.stream().filter(word -> !isHarmless(word, own)).toList();
    if (unknown.isEmpty()) {
      return PLAIN;
    }
    // "Water demand" is a demand, but "demand charge" is a charge.
    boolean namesTheGoods =
        field == Field.DEMAND
            && !heading.mentions(PART_OF_DEMAND)
            && unknown.stream()
                .allMatch(
                    word ->
                        words.stream().skip(words.indexOf(word)).anyMatch(own.asMatchPredicate()));
    return namesTheGoods ? LIKELY : UNCLEAR;
  }

  private static boolean isHarmless(String word, Pattern own) {
    return own.matcher(word).matches()
        || HARMLESS.matcher(word).matches()
        || (Heading.isUnit(word) && !word.equals("min"))
        || !Heading.spanNamedBy(word).isEmpty();
  }

  /** Whether the numbers are per something that the field is not per, such as a mile. */
  private static boolean isRateOfAnother(Field field, Heading heading) {
    String per = heading.per();
    if (per.isEmpty()) {
      return false;
    }
    if (field == Field.UNIT_COST || field == Field.PENALTY) {
      return !heading.perUnit() && !per.matches("demand|person|patient|parcel|box|l|litre|liter");
    }
    boolean overTime =
        !Heading.spanNamedBy(per).isEmpty()
            || (field.measure() == Measure.DEMAND && per.matches("h|hr|hour|shift"));
    return !overTime && !ITSELF.matcher(per).matches();
  }

  private static boolean isByArea(Field field, Heading heading) {
    int metres = heading.aside().indexOf("m");
    return field.measure() == Measure.MONEY
        && (heading.aside().stream().anyMatch(word -> word.matches(FLOOR))
            || (metres >= 0 && heading.aside().indexOf("2") == metres + 1));
  }
}
