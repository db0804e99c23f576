package org.faciloc.cli.read.table.column;

import java.util.regex.Pattern;

/** The words that people use for places, ids and stages, as patterns in lower case. */
public final class Vocabulary {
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

  /** The words for what people travel to: a site, unless a depot supplies it. */
  public static final String SERVICE =
      "(?:branch|branche|clinic|hospital|school|station|office|outlet|store|shop|cent(?:er|re)|library|librarie|pharmacy|pharmacie"
          + "|shelter|locker|charger|terminal|filiale|niederlassung|klinik|krankenhaus|schule|agence|clinique|hopital|ecole|magasin"
          + "|sucursal|clinica|escuela|tienda|centro)s?";

  /** The words for where people live, which are clients unless something else is. */
  public static final String HOME =
      "(?:village|home|house|household|resident|residence|patient|pupil|student|neighbou?rhood|block|settlement|community|communitie"
          + "|county|countie|municipality|municipalitie|suburb|ward|parish|zip|zipcode|postcode|incident|dorf|gemeinde|ortsteil|bezirk|plz"
          + "|commune|quartier|pueblo|barrio|municipio)s?";

  /** The words for where a trip starts. */
  public static final String ORIGIN =
      "(?:from|origin|orig|source|src|start|input|in|von|de|depart|origine|desde|origen)";

  /** The words for where a trip ends. */
  public static final String DESTINATION =
      "(?:to|destination|dest|dst|target|end|near|nach|zum?|ziel|vers|arrivee|hacia|hasta|destino)";

  /** The words that make a header one of ids. */
  public static final String KEY = "(?:id|oid|fid|code|key|ref|no|nr|num|number|index)";

  /** The words for a scenario. */
  public static final String SCENARIO = "(?:scenario|szenario|escenario)s?";

  /** The words for a period. */
  public static final String PERIOD = "(?:period|periode|periodo)s?";

  static final String CODE = "objectid|fid|geoid|zip(?:code)?|post(?:al)?code";
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt|totale|totaal|итого|合计|合計):?");

  private Vocabulary() {}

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
}
