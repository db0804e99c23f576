package org.faciloc.cli.read.table.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.faciloc.cli.read.table.Desk;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StageTableTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder).withPlaces();
  }

  private Desk write(String name, String lines) {
    return desk.write(name, lines.replace('/', '\n'));
  }

  private static List<Double> probabilities(Problem problem) {
    return problem.scenarios().stream().map(Scenario::probability).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario,client,demand/low,c,1/high,d,4/high,c,3",
        "id,client,demand/low,c,1/high,d,4/high,c,3",
        "Qty,Where,Event,Note/1,c,low,a/4,d,high,b/1,c,high,c/2,c,high,d",
        "wave,customer,boxes/low,c,1/high,d,4/high,c,3",
        "client,low,high/d,,4/c,1,3",
        "id,name,x,y,low,high/d,Dijon,1,1,0,4/c,Caen,2,2,1,3",
        "client,low,high/d,0,0/d,0,4/c,1,3",
        "low,high,where/0,4,d/1,3,c",
        "scenario,c,d/low,1,0/high,3,4",
        ",c,d/low,1,0/high,3,4"
      })
  void readsEveryLayoutAlike(String lines) {
    Problem problem = write("scenarios.csv", lines).read("@");
    assertThat(Desk.stages(problem)).containsExactly("low {c=1}", "high {c=3, d=4}");
    assertThat(probabilities(problem)).containsExactly(0.5, 0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario,client,demand,probability,inflation/low,c,1,0.25,/high,d,4,0.75,2/high,c,3,,2",
        "client,low,high/Probability (%),25,75/c,1,3/d,0,4/inflation,100%,200%",
        "id,prob,c,d,inflation/low,25%,1,0,1/high,75%,3,4,2"
      })
  void readsProbabilityAndInflation(String lines) {
    Problem problem = write("scenarios.csv", lines).read("@");
    assertThat(Desk.stages(problem)).containsExactly("low {c=1}", "high {c=3, d=4}");
    assertThat(probabilities(problem)).containsExactly(0.25, 0.75);
    assertThat(problem.scenarios()).extracting(Scenario::inflation).containsExactly(1.0, 2.0);
  }

  @Test
  void joinsProbabilitiesFromASecondTable() {
    write("demand.csv", "scenario,client,demand/low,c,1/high,c,3");
    Problem problem = write("scenarios.csv", "scenario,probability/high,0.75/low,0.25").read("@");
    assertThat(Desk.stages(problem)).containsExactly("low {c=1}", "high {c=3}");
    assertThat(probabilities(problem)).containsExactly(0.25, 0.75);
  }

  @Test
  void doesNotGuessWhetherTheDayComesFirst() {
    write("periods.csv", "client,02-01-2030,01-03-2030,01-01-2030/c,1,2,3");
    assertThat(desk.refusal("@")).contains("the day or the month first");
  }

  @Test
  void saysThatHistoryWasSummed() {
    write("scenarios.csv", "year,client,demand/2020,c,1/2020,c,2/2020,c,4").read("@");
    assertThat(desk.notes()).contains("2 repeated demands", "summed, the first on line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      period,client,demand/10,c,3/2,c,2/1,c,1                  | 1 2 10
      client,Y10,Y9/c,1,2                                      | Y9 Y10
      client,demand 2031,demand 2030/c,1,2                     | demand 2030 demand 2031
      month,client,demand/2031-01,c,3/2030-12,c,2              | 2030-12 2031-01
      period,client,demand/Q4 2030,c,3/Q1 2031,c,2             | Q4 2030 Q1 2031
      client,Q4,Q1/c,1,2 | Q4 Q1
      client,Dec,Jan/c,1,2 | Dec Jan
      client,Jan 2031,December 2030/c,1,2 | December 2030 Jan 2031
      client,01.02.2030,15.01.2030/c,1,2 | 15.01.2030 01.02.2030
      client,spring,autumn/c,1,2                               | spring autumn
      """)
  void putsPeriodsInTimeOrder(String lines, String order) {
    Problem problem = write("periods.csv", lines).read("@");
    assertThat(problem.periods().stream().map(Period::id).collect(Collectors.joining(" ")))
        .isEqualTo(order);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      scenario,client,demand/a,c,1/a,zz,1                    | line 3, column "client": "zz" is not a client
      scenario,client,demand,probability/a,c,1,1/a,d,1,0.5   | is 0.5 here, but 1 earlier
      scenario,client,demand,probability/a,c,1,0.5/b,d,1,0.2 | sum to 0.7
      scenario,client,demand,probability/a,c,1,100           | add a % sign
      scenario,client,demand,probabilty/a,c,1,1              | did you mean "probability"?
      scenario,client,demand,inflation/a,c,1,5%              | write 1.05
      scenario,client,boxes,crates/a,c,1,2                   | --column scenarios.demand=
      client,demand/c,1                                      | --column scenarios.id=
      scenario,probability/a,1                               | have no demands
      scenario,client,demand/low,c,1/Low,d,1 | "Low" is nearly "low"
      scenario,client,demand,weight/a,c,1,1 | may hold the probabilities
      client,low,low/c,1,2                                   | "low" is listed twice
      client,low,high/c,1,#REF!/d,2,#REF!                    | "#REF!", which is not a number
      """)
  void refusesBadScenarios(String lines, String fault) {
    assertThat(write("scenarios.csv", lines).refusal("@")).contains(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "Jan-26 Nov-25 Dec-25,Nov-25 Dec-25 Jan-26",
    "Q1-26 Q4-25,Q4-25 Q1-26",
    "Dec-30 Jan-02,Dec-30 Jan-02"
  })
  void sortsShortYearsOnlyIfThePeriodsThenFollowOn(String given, String sorted) {
    write(
        "periods.csv",
        "client," + given.replace(' ', ',') + "/c" + ",1".repeat(given.split(" ").length));
    assertThat(desk.read("@").periods()).extracting(Period::id).containsExactly(sorted.split(" "));
  }

  @Test
  void aClientsOwnColumnsAreNoScenarios() {
    write("wide.txt", "id,zip,demand,low,high/c,10001,2,1,3");
    assertThat(desk.refusal("@ --scenarios @wide.txt")).contains("--column scenarios.demand=\"\"");
    assertThat(Desk.stages(desk.read("@ --scenarios @wide.txt --column scenarios.demand=")))
        .containsExactly("low {c=1}", "high {c=3}");
  }

  @Test
  void aFaultyProbabilityIsNotSummed() {
    assertThat(write("scenarios.csv", "scenario,probability,c/low,70,1/high,30,2").refusal("@"))
        .contains("add a % sign")
        .doesNotContain("sum to");
  }

  @Test
  void theFoldersClientsMayHoldTheScenariosToo() {
    write("clients.csv", "id,x,y,low,high/c,3,4,1,3");
    assertThat(Desk.stages(desk.read("@ --scenarios @clients.csv")))
        .containsExactly("low {c=1}", "high {c=3}");
  }
}
