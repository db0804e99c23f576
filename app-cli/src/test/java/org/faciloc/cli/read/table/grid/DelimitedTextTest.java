package org.faciloc.cli.read.table.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.faciloc.cli.read.encoding.TextFile;
import org.junit.jupiter.api.Test;

class DelimitedTextTest {
  @Test
  void countsRowsAndFilledCellsAsParsingWould() throws IOException {
    String text = "a,b,c\r\n\r\n\"x,\ny\",,3\n, ,\n4,\"5\"\"\",6";
    Grid grid = new DelimitedText("t.csv", TextFile.of(text.getBytes(UTF_8), null), ',');
    assertThat(grid.count(false, 100)).isEqualTo(3);
    assertThat(grid.count(true, 100)).isEqualTo(8);
  }
}
