package org.faciloc.lp.commons;

import com.google.inject.AbstractModule;
import org.faciloc.lp.LpBackend;

/**
 * Binds {@link LpBackend} to {@link CommonsMathBackend}. Guice is needed only to use this class.
 */
public final class CommonsMathModule extends AbstractModule {
  /** Creates the module. */
  public CommonsMathModule() {}

  @Override
  protected void configure() {
    bind(LpBackend.class).toInstance(new CommonsMathBackend());
  }
}
