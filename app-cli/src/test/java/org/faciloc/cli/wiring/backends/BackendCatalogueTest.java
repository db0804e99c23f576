package org.faciloc.cli.wiring.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpUnavailableException;
import org.junit.jupiter.api.Test;

class BackendCatalogueTest {
  private final Candidate commons = candidate("commons", Candidate.BUILT_IN);
  private final Candidate ortools = candidate("ortools", Candidate.BUILT_IN);
  private final Candidate plugin = candidate("other", "other.jar");
  private final BackendCatalogue catalogue =
      new BackendCatalogue(List.of(commons, ortools, plugin));
  private final List<String> warnings = new ArrayList<>();

  @Test
  void prefersOrToolsAndLoadsNoOther() {
    assertThat(catalogue.preferred(warnings::add)).isSameAs(ortools.backend());
    assertThat(warnings).isEmpty();
    verify(plugin.backend(), never()).newModel();
  }

  @Test
  void fallsBackWithAWarningWhenOrToolsCannotLoad() {
    breakOrTools();

    assertThat(catalogue.preferred(warnings::add)).isSameAs(commons.backend());
    assertThat(warnings).singleElement().asString().contains("no natives", "\"commons\" instead");
    assertThat(catalogue.statuses())
        .extracting(BackendStatus::name, BackendStatus::isDefault, BackendStatus::problem)
        .containsExactly(
            tuple("ortools", false, "no natives"),
            tuple("commons", true, null),
            tuple("other", false, null));
  }

  @Test
  void doesNotFallBackFromABackEndThatWasNamed() {
    breakOrTools();

    assertThatThrownBy(() -> catalogue.named("ortools"))
        .hasMessage("The LP back end \"ortools\" cannot be used: no natives.");
  }

  @Test
  void listsTheChoicesForAnUnknownName() {
    assertThatThrownBy(() -> catalogue.named("gurobi"))
        .hasMessage("There is no LP back end \"gurobi\". Choose from: ortools, commons, other.");
  }

  @Test
  void refusesBothOfTwoPluginsWithOneName() {
    BackendCatalogue twins =
        new BackendCatalogue(List.of(commons, plugin, candidate("other", "copy.jar")));

    assertThatThrownBy(() -> twins.named("other")).hasMessageContaining("other.jar and copy.jar");
    assertThat(twins.named("commons")).isSameAs(commons.backend());
  }

  @Test
  void aPluginCannotTakeABuiltInName() {
    BackendCatalogue clash =
        new BackendCatalogue(List.of(candidate("commons", "fake.jar"), commons));

    assertThat(clash.named("commons")).isSameAs(commons.backend());
    assertThat(clash.statuses().get(1).problem()).contains("remove fake.jar");
  }

  @Test
  void aLazyBackEndChoosesOnceAndOnlyWhenUsed() {
    AtomicInteger choices = new AtomicInteger();
    LpBackend lazy =
        new LazyBackend(
            () -> {
              choices.incrementAndGet();
              return commons.backend();
            });
    assertThat(choices).hasValue(0);

    lazy.fits(1, 1, 1);
    lazy.newModel();

    assertThat(choices).hasValue(1);
  }

  private void breakOrTools() {
    when(ortools.backend().newModel()).thenThrow(new LpUnavailableException("no natives"));
  }

  private static Candidate candidate(String name, String origin) {
    return new Candidate(mock(LpBackend.class, RETURNS_MOCKS), name, "", Set.of(), origin);
  }
}
