package org.idae.internal.io.output;

import java.util.regex.Pattern;

/** The layers below the frontends know no flags, and advise a setting as {@code `key: value`}. */
public final class Advice {
  private static final Pattern SETTING = Pattern.compile("`([a-z][a-z-]*): ([^`]+)`");

  private Advice() {}

  /** A sentence with each such setting as the command line takes it. */
  public static String asFlags(String sentence) {
    return SETTING.matcher(sentence).replaceAll("`--$1 $2`");
  }
}
