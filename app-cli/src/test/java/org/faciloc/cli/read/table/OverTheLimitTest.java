package org.faciloc.cli.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.column.ColumnChoices;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input over a limit is refused by counting, before it is stored. */
class OverTheLimitTest {
  private static Table table(String header, String row, long rows, long cells) {
    Grid grid =
        new Grid() {
          @Override
          public String name() {
            return "big.csv";
          }

          @Override
          public void read(Predicate<Row> visitor) {
            if (visitor.test(new Row(1, header.split(",", -1), null))) {
              visitor.test(new Row(2, row.split(",", -1), null));
            }
          }

          @Override
          public long count(boolean ofCells, long most) {
            return ofCells ? cells : rows;
          }
        };
    return new Table(grid, new Reading(new Draft("big.csv"), new ColumnChoices(List.of()), null));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 20000001, 0, false",
    "1, 20000003, 0, true",
    "2, 15000000, 45000000, true",
    "2, 15000000, 30000000, false"
  })
  void aLargeTableIsCountedFirst(int perRow, long rows, long cells, boolean refused) {
    Table table = table("id,a,b", "x,1,2", rows, cells);
    assertThat(
            catchThrowable(() -> table.checkStored(Limit.EDGES, 1_500_000, perRow))
                instanceof BadInputException)
        .isEqualTo(refused);
  }

  @Test
  void aMatrixTooLargeForItsPlacesIsRefusedAtItsFirstBracket() {
    String places =
        IntStream.range(0, 15_000)
            .mapToObj(k -> "{'id': " + k + "}")
            .collect(Collectors.joining(",", "[", "]"));
    assertThat(
            Run.withJson(
                    "{'sites': " + places + ", 'clients': " + places + ", 'distances': [",
                    "convert",
                    "-")
                .refusal())
        .contains("stored distances");
  }
}
