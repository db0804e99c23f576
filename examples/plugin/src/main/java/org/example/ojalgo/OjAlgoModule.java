package org.example.ojalgo;

import com.google.inject.AbstractModule;
import org.faciloc.lp.LpBackend;

/** Faciloc finds this class through META-INF/services/com.google.inject.Module. */
public final class OjAlgoModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(LpBackend.class).to(OjAlgoBackend.class);
  }
}
