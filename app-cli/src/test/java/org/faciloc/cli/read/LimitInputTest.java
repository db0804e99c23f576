package org.faciloc.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits, from options and from tables, as {@code convert} shows them. */
class LimitInputTest {
  @TempDir Path folder;

  private Run convert(String sites, String options) throws IOException {
    Files.writeString(folder.resolve("sites.csv"), sites.replace('|', '\n'));
    Files.writeString(folder.resolve("clients.csv"), "id,x,y,demand\nc,3,4,10\n");
    return Run.of(
        Stream.concat(
                Stream.of("convert", folder),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private static String text(JsonNode node) {
    return node.toString().replace("\"", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      --hard-capacities          ; /sites/0/maxCopies   ; 1
      --hard-capacities          ; /sites/1/maxCopies   ; 3
      --max-copies 2             ; /sites/0/maxCopies   ; 2
      --split                    ; /split               ; true
      --min-load 4               ; /sites/0/minLoad     ; 4
      --running-cost 6           ; /sites/2/runningCost ; 6
      --closing-cost 0           ; /sites/1/closingCost ; 0
      --closing-cost 0           ; /sites/0/closingCost ; ''
      --closing-cost 0           ; /sites/2/closingCost ; ''
      --min-sites 2              ; /minSites            ; 2
      --exact-sites 2            ; /minSites            ; 2
      --exact-sites 2            ; /maxSites            ; 2
      --budget 70                ; /budget              ; 70
      --service-level 90%@5      ; /serviceLevel        ; {distance:5,share:0.9}
      --round-distances nearest  ; /roundDistances      ; nearest
      --group n=1..2             ; /groups              ; [{id:n,sites:[A,B],min:1,max:2}]
      --group s=1 --per-group ..1; /groups              ; [{id:n,sites:[A,B],max:1},{id:s,sites:[B,C],min:1,max:1}]
      --quiet                    ; /groups              ; ''
      """)
  void anOptionSetsItsField(String options, String field, String value) throws IOException {
    String sites =
        "id,x,y,cost,capacity,max copies,status,group|A,0,0,1,9,,new,n|B,0,0,1,9,3,existing,n; s|C,0,0,1,9,,required,s";
    assertThat(text(convert(sites, options).json().at(field))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      --group north=1                       ; did you mean "North"?
      --group North=2..1                    ; MIN at most MAX
      --group North=1 --group North=2       ; already given
      --per-group 1.5                       ; MIN..MAX
      --per-group 1 --column sites.group=   ; there are no groups
      --service-level 50@0.9                ; from 0 to 1
      --service-level 0.9                   ; SHARE@DISTANCE
      --exact-sites 1 --max-sites 2         ; cannot be combined
      --hard-capacities --max-copies 2      ; cannot be combined
      --hard-capacities                     ; finds no capacities
      --max-copies 0                        ; a whole number from 1
      --split --failures 1 --penalty 1      ; cannot be mixed
      """)
  void aWrongOptionIsRefused(String options, String fault) throws IOException {
    assertThat(convert("id,x,y,cost,group|A,0,0,1,North", options).refusal()).contains(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "Min throughput,minLoad",
    "minimum_volume (t),minLoad",
    "Throughput min,minLoad",
    "Min. annual throughput,minLoad",
    "Mindestmenge,minLoad",
    "Minimum demand,minLoad",
    "Operating cost,runningCost",
    "Annual operating cost (€),runningCost",
    "OPEX,runningCost",
    "Betriebskosten,runningCost",
    "Coût d'exploitation,runningCost",
    "Fixed cost per year,runningCost",
    "Annual rent,runningCost",
    "Operating cost per unit,unitCost",
    "Variable operating cost,unitCost",
    "Closing cost,closingCost",
    "closure_cost,closingCost",
    "Schließungskosten,closingCost",
    "Coste de cierre,closingCost"
  })
  void aHeaderNamesItsField(String header, String field) throws IOException {
    assertThat(
            text(convert("id,x,y,Opening cost," + header + "|A,0,0,1,5", "").json().at("/sites/0")))
        .isEqualTo("{id:A,x:0,y:0,openingCost:1," + field + ":5}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fixed cost per year",
        "Annual fixed cost",
        "Cost ($/yr)",
        "Rent",
        "Fixkosten pro Jahr",
        "cost per period",
        "Yearly cost",
        "Fixed cost p.a."
      })
  void aYearlyCostIsPaidInEveryPeriod(String header) throws IOException {
    String sites = "id,x,y," + header + "|A,0,0,5";
    assertThat(text(convert(sites, "").json().at("/sites/0"))).endsWith("openingCost:5}");
    Files.writeString(folder.resolve("periods.csv"), "client,2027,2028\nc,1,2\n");
    assertThat(text(convert(sites, "").json().at("/sites/0")))
        .endsWith("openingCost:0,runningCost:5}");
    assertThat(text(convert(sites, "--column sites.openingCost=#4").json().at("/sites/0")))
        .endsWith("openingCost:5}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      id,x,y,capacity|A,0,0,9              ; --max-sites 1                   ; 1
      id,x,y,capacity|A,0,0,9              ; ''                              ; 1
      id,x,y,capacity,existing|A,0,0,9,yes ; --strict                        ; 1
      id,x,y,capacity,cost|A,0,0,9,0       ; ''                              ; 1
      id,x,y,opex|A,0,0,9                  ; --capacity 4                    ; 1
      id,x,y,capacity|A,0,0,9              ; --max-sites 1 --max-copies 2    ; 2
      id,x,y,capacity|A,0,0,9              ; --max-sites 1 --soft-capacities ; ''
      id,x,y,capacity|A,0,0,9              ; --opening-cost 3                ; ''
      """)
  void capacitiesWithNoPriceAreHard(String sites, String options, String maxCopies)
      throws IOException {
    Run run = convert(sites, options);
    assertThat(run.json().at("/sites/0/maxCopies").asText()).isEqualTo(maxCopies);
    assertThat(run.err().contains("the capacities are hard limits"))
        .isEqualTo(maxCopies.equals("1"));
  }

  @Test
  void anInstanceFileKeepsItsSoftCapacities() throws IOException {
    String json =
        "{'maxSites': 1, 'sites': [{'id': 'A', 'capacity': 1}], 'clients': [{'id': 'c'}], 'distances': [[1]]}";
    assertThat(Run.withJson(json, "convert", "-").json().findValues("maxCopies")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      id,x,y,Size,capacity,cost|A,0,0,S,5,1|B,1,1,S,5,1|A,0.0,0,L,9,2      ; A (S),A (L)
      Site,x,y,capacity,cost|A,0,0,5,1|A,,,9,2|B,1,1,5,1                   ; A (5),A (9)
      Standort,x,y,Größe,Kapazität,cost|A,0,0,k,5,1|A,0,0,g,9,2|B,1,1,,5,1 ; A (k),A (g)
      id,name,x,y,capacity,cost|1,A,0,0,5,1|2,A,0,0,9,2|3,A,1,1,5,1        ; 1,2
      """)
  void rowsThatRepeatASiteAreItsSizes(String sites, String sizes) throws IOException {
    JsonNode instance = convert(sites, "").json();
    assertThat(text(instance.get("groups"))).endsWith("sites:[" + sizes + "],max:1}]");
    assertThat(instance.get("sites").findValuesAsText("capacity")).containsExactly("5", "9", "5");
    assertThat(instance.get("sites").findValuesAsText("maxCopies")).containsExactly("1", "1");
    assertThat(instance.get("sites").findValuesAsText("x")).containsExactly("0", "0", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"site,client,km|B,c,7|A,c,2", "site,client,km|A,c,2|B,c,7|C,c,"})
  void sizesShareTheirSitesDistances(String pairs) throws IOException {
    Files.writeString(folder.resolve("distances.csv"), pairs.replace('|', '\n'));
    String sites =
        "id,capacity,cost|A,5,1|A,9,2|B,5,1" + (pairs.contains("C") ? "|C,5,1|D,5,1" : "");
    assertThat(text(convert(sites, "").json().get("distances"))).startsWith("[[2],[2],[7]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A,0,0,5,1|A,0,0,5,2", "A,0,0,5,1|A,7,7,9,2"})
  void otherRepeatsAreStillFaults(String rows) throws IOException {
    assertThat(convert("id,x,y,capacity,cost|" + rows, "").refusal()).contains("listed twice");
  }
}
