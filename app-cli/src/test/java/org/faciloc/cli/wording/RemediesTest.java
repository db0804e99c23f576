package org.faciloc.cli.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faciloc.cli.read.draft.Provenance;
import org.junit.jupiter.api.Test;

class RemediesTest {
  @Test
  void theAdviceNamesOptionsAndLeavesFactsAndIdsAlone() {
    assertThat(
            Remedies.withOptions(
                "\"a; $1\" is far, and maxSites is 2; raise maxSites to 3, allow split demand, or raise the max of group \"minLoad\"",
                Provenance.NONE))
        .isEqualTo(
            "\"a; $1\" is far, and maxSites is 2; raise --max-sites to 3, let sites share clients with --split, or raise the max of group \"minLoad\"");
  }

  @Test
  void advisesTheOptionThatSetTheLimit() {
    assertThat(
            Remedies.withOptions(
                "maxSites is 2; raise maxSites to 3",
                Provenance.NONE.with(List.of("--exact-sites 2"))))
        .isEqualTo("maxSites is 2; raise --exact-sites to 3");
  }
}
