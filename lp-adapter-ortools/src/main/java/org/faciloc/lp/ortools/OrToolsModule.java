package org.faciloc.lp.ortools;

import com.google.inject.AbstractModule;
import org.faciloc.lp.LpBackend;

/** Binds {@link LpBackend} to {@link OrToolsBackend}. Guice is needed only to use this class. */
public final class OrToolsModule extends AbstractModule {
  /** Creates the module. */
  public OrToolsModule() {}

  @Override
  protected void configure() {
    bind(LpBackend.class).toInstance(new OrToolsBackend());
  }
}
