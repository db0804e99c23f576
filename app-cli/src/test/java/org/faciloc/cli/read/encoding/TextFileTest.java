package org.faciloc.cli.read.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "id,demand\nZürich,1\nМосква,2\n東京,3\n";

  private static String read(TextFile file) throws IOException {
    try (BufferedReader reader = new BufferedReader(file.reader())) {
      return reader.lines().collect(Collectors.joining("\n", "", "\n"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void recognisesUnicodeWithAndWithoutMark(String charset) throws IOException {
    assertThat(read(TextFile.of(TEXT.getBytes(charset), null))).isEqualTo(TEXT);
    assertThat(read(TextFile.of(((char) 0xFEFF + TEXT).getBytes(charset), null))).isEqualTo(TEXT);
  }

  @Test
  void keepsCharactersThatStraddleChunks() throws IOException {
    String text = "é東".repeat(50_000) + "\n";
    assertThat(read(TextFile.of(text.getBytes(UTF_8), null))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zürich",
        "São Paulo",
        "A Coruña",
        "SANCHONUÑO",
        "Besançon",
        "Tromsø",
        "Gießen",
        "Forlì",
        "L’Haÿ",
        "12 €",
        "£5",
        "Œuilly",
        "Nîmes",
        "Växjö",
        "Mäntsälä",
        "Camões",
        "Açúcar",
        "nº 5"
      })
  void takesWesternTextAsWindows1252(String word) throws IOException {
    TextFile file = TextFile.of((word + "\n").getBytes("windows-1252"), null).requireCertain();
    assertThat(read(file)).isEqualTo(word + "\n");
    assertThat(file.note()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "Łódź,windows-1250",
    "Poznań,windows-1250",
    "Győr,windows-1250",
    "Iaşi,windows-1250",
    "Budějovice,windows-1250",
    "Москва,windows-1251",
    "Уфа,windows-1251",
    "Αθήνα,windows-1253",
    "İzmir,windows-1254",
    "Zürich,IBM850",
    "Köln,IBM850",
    "Zürich,x-MacRoman",
    "東京,Shift_JIS",
    "北京,GBK"
  })
  void asksForOtherCodePagesAndThenReadsThem(String word, String page) throws IOException {
    byte[] content = ("id\n" + word + "\n").getBytes(page);
    assertThatThrownBy(() -> TextFile.of(content, null).requireCertain())
        .hasMessageContainingAll("line 2", "--encoding");
    assertThat(read(TextFile.of(content, Charset.forName(page)))).isEqualTo("id\n" + word + "\n");
  }

  @Test
  void leavesUnicodeAloneWhenACodePageIsNamed() throws IOException {
    assertThat(read(TextFile.of(TEXT.getBytes(UTF_8), Charset.forName("windows-1250"))))
        .isEqualTo(TEXT);
  }

  @Test
  void namesTheLineThatIsNotInTheNamedEncoding() {
    assertThatThrownBy(() -> TextFile.of("a\nb\nZürich".getBytes(ISO_8859_1), UTF_8))
        .hasMessageContaining("line 3");
  }

  @Test
  void refusesBinaryFiles() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> TextFile.of(noise, null)).hasMessageContaining("not a text file");
  }
}
