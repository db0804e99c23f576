package org.faciloc.cli.wiring.backends;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpModel;
import org.jspecify.annotations.Nullable;

/**
 * Runs each call to a plug-in with the plug-in's loader as the thread's context class loader, where
 * engines look for their services and resources.
 */
final class PluginContext implements InvocationHandler {
  private final Object target;
  private final ClassLoader loader;

  private PluginContext(Object target, ClassLoader loader) {
    this.target = target;
    this.loader = loader;
  }

  /** Covers the back end and every model that it makes. */
  static LpBackend around(LpBackend backend, ClassLoader loader) {
    return new PluginContext(backend, loader).as(LpBackend.class);
  }

  /** Sets this thread's context class loader, and returns the one to put back. */
  static @Nullable ClassLoader enter(@Nullable ClassLoader loader) {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return previous;
  }

  private <T> T as(Class<T> port) {
    return port.cast(Proxy.newProxyInstance(port.getClassLoader(), new Class<?>[] {port}, this));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    ClassLoader previous = enter(loader);
    try {
      Object result = method.invoke(target, arguments);
      return result instanceof LpModel
          ? new PluginContext(result, loader).as(LpModel.class)
          : result;
    } catch (InvocationTargetException thrown) {
      throw Objects.requireNonNull(thrown.getCause());
    } finally {
      enter(previous);
    }
  }
}
