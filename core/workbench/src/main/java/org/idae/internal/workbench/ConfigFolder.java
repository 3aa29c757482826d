package org.idae.internal.workbench;

import java.nio.file.Path;

/** Where this system keeps a user's settings for idae. */
public final class ConfigFolder {
  private ConfigFolder() {}

  /** The folder, which need not exist. */
  public static Path path() {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    String folder = System.getenv(windows ? "APPDATA" : "XDG_CONFIG_HOME");
    Path settings =
        folder == null || folder.isBlank()
            ? Path.of(System.getProperty("user.home"), ".config")
            : Path.of(folder);
    return settings.resolve("idae");
  }
}
