package org.faciloc.cli.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The first Ctrl-C, or request to terminate, stops the search; the second ends the process.
 *
 * <p>A shutdown hook cannot see a second signal, so this uses {@code sun.misc.Signal}, which the
 * JDK keeps for the purpose but lets no code compiled with {@code --release} name.
 */
public final class CtrlC implements Interruption, InvocationHandler {
  private static final int ABORTED = 130;

  private final Terminal terminal;
  private final AtomicBoolean asked = new AtomicBoolean();

  /** Does nothing until {@link #listen}: before a solve, Ctrl-C simply ends the process. */
  public CtrlC(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public BooleanSupplier listen() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(CtrlC.class.getClassLoader(), new Class<?>[] {handler}, this);
      Method handle = signal.getMethod("handle", signal, handler);
      for (String name : List.of("INT", "TERM")) {
        handle.invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
      }
    } catch (ReflectiveOperationException e) {
      terminal.warn("this Java cannot catch Ctrl-C, which would end the run with no plan.");
    }
    return asked::get;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, args);
    }
    if (asked.getAndSet(true)) {
      terminal.error(List.of("Aborted."));
      System.exit(ABORTED);
    }
    terminal.error(List.of("Stopping with the best plan so far. Ctrl-C again aborts."));
    return null;
  }
}
