package org.idae.api;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;

/** Opens the jars of a plugin folder. A jar that offers no service is a library for the others. */
final class PluginJars {
  private PluginJars() {}

  /** A class loader for each plugin, so that two versions of one do not hide each other. */
  static Map<Path, ClassLoader> in(Path folder, Consumer<String> problems) {
    Map<Path, URL> plugins = new LinkedHashMap<>();
    Map<Path, URL> libraries = new LinkedHashMap<>();
    for (Path jar : jars(folder)) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        boolean plugin =
            Stream.of(CellModel.class, EllipticBackend.class)
                .anyMatch(
                    service -> zip.getEntry("META-INF/services/" + service.getName()) != null);
        (plugin ? plugins : libraries).put(jar, jar.toUri().toURL());
      } catch (IOException e) {
        problems.accept(jar + " is left out: it is not a readable jar.");
      }
    }
    if (plugins.isEmpty()) {
      libraries
          .keySet()
          .forEach(
              jar ->
                  problems.accept(
                      jar
                          + " is left out: its META-INF/services names no CellModel or EllipticBackend."));
    }
    Map<Path, ClassLoader> loaders = new LinkedHashMap<>();
    plugins.forEach(
        (jar, url) ->
            loaders.put(
                jar,
                new OwnServices(
                    Stream.concat(Stream.of(url), libraries.values().stream())
                        .toArray(URL[]::new))));
    return loaders;
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException("plugins", folder + " is not a folder that can be read");
    }
  }

  /** Hides the class path's providers, which have been found already. */
  private static final class OwnServices extends URLClassLoader {
    OwnServices(URL[] jars) {
      super(jars, PluginJars.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.startsWith("META-INF/services/org.idae.")
          ? findResources(name)
          : super.getResources(name);
    }
  }
}
