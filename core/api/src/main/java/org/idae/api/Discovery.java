package org.idae.api;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.internal.api.SharedTable;
import org.jspecify.annotations.Nullable;

/** Loads models and backends by ServiceLoader, so that one faulty plugin costs only itself. */
final class Discovery {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final String OTHER_API = "it was built for another version of idae's API";

  /**
   * The providers that this thread is making. A search from within one, such as a wrapper's for its
   * delegate, leaves them out, or it would never end.
   */
  private static final ThreadLocal<Set<String>> BEING_MADE = ThreadLocal.withInitial(HashSet::new);

  private final Map<String, CellModel> models = new LinkedHashMap<>();
  private final Map<String, EllipticBackend> backends = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  void searchClassPath() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    search(context != null ? context : Discovery.class.getClassLoader(), "the class path");
  }

  void searchFolder(Path folder) {
    PluginJars.in(folder, problems::add).forEach((jar, loader) -> search(loader, jar.toString()));
  }

  List<CellModel> models() {
    return List.copyOf(models.values());
  }

  List<EllipticBackend> backends() {
    return List.copyOf(backends.values());
  }

  List<String> problems() {
    return List.copyOf(problems);
  }

  private void search(ClassLoader loader, String place) {
    load(
        ServiceLoader.load(CellModel.class, loader),
        place,
        model -> add(model, checkedId(model), model, models));
    load(
        ServiceLoader.load(EllipticBackend.class, loader),
        place,
        backend -> add(backend, checkedId(backend), MendedWrapper.ifNeeded(backend), backends));
  }

  private <T> void load(ServiceLoader<T> services, String place, Consumer<T> found) {
    Iterator<ServiceLoader.Provider<T>> providers = services.stream().iterator();
    while (true) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        make(providers.next(), found);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        problems.add("A plugin in " + place + " is left out: " + cause(e) + ".");
      }
    }
  }

  private static <T> void make(ServiceLoader.Provider<T> provider, Consumer<T> found) {
    String name = provider.type().getName();
    if (!BEING_MADE.get().add(name)) {
      return;
    }
    try {
      T made = provider.get();
      if (Arrays.stream(made.getClass().getMethods())
          .anyMatch(m -> Modifier.isAbstract(m.getModifiers()))) {
        throw new AbstractMethodError(name);
      }
      found.accept(made);
    } finally {
      BEING_MADE.get().remove(name);
    }
  }

  private static <T> void add(T provider, @Nullable String id, T offered, Map<String, T> found) {
    String name = provider.getClass().getName();
    if (id == null || !ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "the id of " + name + " is not lower-case words joined by hyphens");
    }
    if (found.putIfAbsent(id, offered) != null) {
      throw new IllegalArgumentException(name + " repeats the id `" + id + "`");
    }
  }

  private static String checkedId(CellModel model) {
    Objects.requireNonNull(model.description(), "the model has no description");
    for (Parameter parameter : Values.of(model.parameters()).parameters()) {
      String key = parameter.key();
      if (key.equals("model") || SharedTable.ALL.stream().anyMatch(table -> table.reserves(key))) {
        throw new IllegalArgumentException(
            "model `" + model.id() + "` declares the reserved key `" + key + "`");
      }
    }
    return model.id();
  }

  private static String checkedId(EllipticBackend backend) {
    Objects.requireNonNull(backend.description(), "the backend has no description");
    return backend.id();
  }

  private static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof NoClassDefFoundError)) {
      root = root.getCause();
    }
    if (root instanceof UnsupportedClassVersionError) {
      return "it needs a newer Java";
    }
    if (root instanceof IncompatibleClassChangeError) {
      return OTHER_API + " (" + root.getMessage() + ")";
    }
    if (root instanceof NoClassDefFoundError) {
      return "a library is missing, or " + OTHER_API + " (" + root.getMessage() + ")";
    }
    return root.getMessage() != null ? root.getMessage() : root.toString();
  }
}
