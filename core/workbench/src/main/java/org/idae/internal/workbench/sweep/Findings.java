package org.idae.internal.workbench.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The warnings or the faults of many cases, in bounded memory. Messages that differ only in their
 * numbers can be told once, with a count and the first place.
 */
final class Findings {
  private static final int MOST_MESSAGES = 200;
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d[-+\\d.,eE]*+(?: ?[fpnuµμm]?[mMAV]\\b)?");

  private final boolean grouped;
  private final Map<String, Finding> byKind = new LinkedHashMap<>();
  private long untold;

  // Most often a case has the same message as the one before it.
  private String lastMessage = "";
  private @Nullable Finding last;

  Findings(boolean grouped) {
    this.grouped = grouped;
  }

  /** A message without its numbers. */
  static String kind(String message) {
    return NUMBER.matcher(message).replaceAll("#");
  }

  void add(String message, Supplier<String> place) {
    if (last == null || !grouped || !message.equals(lastMessage)) {
      lastMessage = message;
      last =
          byKind.computeIfAbsent(
              grouped ? kind(message) : place.get(), kind -> new Finding(message, place.get()));
    }
    last.count++;
  }

  /** Adds the findings of later cases. */
  void addAll(Findings later) {
    later.byKind.forEach(
        (kind, finding) -> {
          Finding known = byKind.get(kind);
          if (known != null) {
            known.count += finding.count;
          } else if (byKind.size() < MOST_MESSAGES) {
            byKind.put(kind, finding);
          } else {
            untold += finding.count;
          }
        });
  }

  /** The messages, for a sweep of so many cases. */
  List<String> sentences(long cases) {
    List<String> sentences = new ArrayList<>();
    for (Finding finding : byKind.values()) {
      String extent =
          finding.count == 1
              ? finding.place
              : (finding.count == cases ? "all " : finding.count + " of ")
                  + cases
                  + " cases, the first "
                  + (finding.place.startsWith("at ") ? "" : "in ")
                  + finding.place;
      sentences.add(extent + ": " + finding.message);
    }
    if (untold > 0) {
      sentences.add("and " + untold + " more, which are not shown");
    }
    return sentences;
  }

  private static final class Finding {
    private final String message;
    private final String place;
    private long count;

    Finding(String message, String place) {
      this.message = message;
      this.place = place;
    }
  }
}
