package org.idae.internal.workbench;

import com.google.inject.AbstractModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.idae.api.Idae;
import org.idae.internal.io.cases.Cases;

/** Binds the installed models and backends. Every service is found through its constructor. */
public final class WorkbenchModule extends AbstractModule {
  private final Idae idae;

  /** Loads the plugins of the installation and of the folders that the user named. */
  public WorkbenchModule(List<Path> pluginFolders) {
    List<Path> folders = new ArrayList<>();
    String home = System.getProperty("idae.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      folders.add(Path.of(home, "plugins").toAbsolutePath().normalize());
    }
    pluginFolders.stream()
        .filter(folder -> folders.stream().noneMatch(folder.toAbsolutePath().normalize()::equals))
        .forEachOrdered(folders::add);
    idae = Idae.load(folders);
  }

  /** The version of the program. */
  public static String version() {
    return Objects.requireNonNullElse(
        WorkbenchModule.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  protected void configure() {
    binder().requireAtInjectOnConstructors();
    bind(Idae.class).toInstance(idae);
    bind(Cases.class).toInstance(new Cases(idae));
  }
}
