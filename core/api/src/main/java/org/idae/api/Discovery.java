package org.idae.api;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.internal.api.SharedTable;

/** Loads models and backends by ServiceLoader, so that one faulty plugin costs only itself. */
final class Discovery {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final String OTHER_API = "it was built for another version of idae's API";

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
    load(ServiceLoader.load(CellModel.class, loader), place, Discovery::checkedId, models);
    load(ServiceLoader.load(EllipticBackend.class, loader), place, Discovery::checkedId, backends);
  }

  private <T> void load(
      ServiceLoader<T> services, String place, Function<T, String> idOf, Map<String, T> found) {
    Iterator<T> providers = services.iterator();
    while (true) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        T provider = providers.next();
        String name = provider.getClass().getName();
        if (Arrays.stream(provider.getClass().getMethods())
            .anyMatch(m -> Modifier.isAbstract(m.getModifiers()))) {
          throw new AbstractMethodError(name);
        }
        String id = idOf.apply(provider);
        if (id == null || !ID.matcher(id).matches()) {
          throw new IllegalArgumentException(
              "the id of " + name + " is not lower-case words joined by hyphens");
        }
        if (found.putIfAbsent(id, provider) != null) {
          throw new IllegalArgumentException(name + " repeats the id `" + id + "`");
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        problems.add("A plugin in " + place + " is left out: " + cause(e) + ".");
      }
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
