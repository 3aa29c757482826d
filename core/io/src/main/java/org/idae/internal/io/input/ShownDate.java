package org.idae.internal.io.input;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.idae.internal.io.input.FormatSection.Token;

/** Shows a workbook's count of days as a date, a time or a duration. Names are in English. */
final class ShownDate {
  /** Excel counts a 29 February 1900, which never was, as this day. */
  private static final int FALSE_LEAP_DAY = 60;

  private final List<Token> tokens;
  private final Duration elapsed;
  private final LocalDateTime moment;
  private final boolean twelveHours;

  private ShownDate(double days, boolean from1904, FormatSection section) {
    tokens = section.tokens();
    twelveHours = section.has("am/pm") || section.has("a/p");
    int decimals = (int) tokens.stream().filter(Token::isDigit).count();
    long millis = (long) Math.pow(10, 3 - Math.min(3, decimals));
    elapsed = Duration.ofMillis(Math.round(days * 86_400_000 / millis) * millis);
    LocalDate origin =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    moment = origin.atStartOfDay().plus(elapsed);
  }

  static String of(double days, boolean from1904, FormatSection section) {
    ShownDate date = new ShownDate(days, from1904, section);
    StringBuilder text = new StringBuilder();
    String decimals = date.field("SSS");
    for (int i = 0; i < date.tokens.size(); i++) {
      if (date.tokens.get(i).isDigit() && !decimals.isEmpty()) {
        text.append(decimals.charAt(0));
        decimals = decimals.substring(1);
      } else {
        text.append(date.show(i));
      }
    }
    return text.toString();
  }

  private String show(int index) {
    Token token = tokens.get(index);
    String code = token.code();
    int length = code.length();
    int upToTwo = Math.min(2, length);
    return switch (code.isEmpty() ? ' ' : code.charAt(0)) {
      case 'y' -> field(length <= 2 ? "uu" : "uuuu");
      case 'm' -> field(isMinute(index) ? "m".repeat(length) : "M".repeat(Math.min(5, length)));
      case 'd' -> field(length <= 2 ? code : "E".repeat(Math.min(4, length)));
      case 'h' -> field((twelveHours ? "h" : "H").repeat(upToTwo));
      case 's' -> field("s".repeat(upToTwo));
      case 'a' -> field("a").substring(0, code.equals("a/p") ? 1 : 2);
      case '[' -> String.format(Locale.ROOT, "%0" + (length - 2) + "d", total(code.charAt(1)));
      case '@' -> "";
      default -> token.text();
    };
  }

  private long total(char unit) {
    return unit == 'h'
        ? elapsed.toHours()
        : unit == 'm' ? elapsed.toMinutes() : elapsed.toSeconds();
  }

  /** An m means minutes after hours or before seconds, and otherwise months. */
  private boolean isMinute(int index) {
    return tokens.get(index).code().length() <= 2
        && (neighbour(index, -1).contains("h") || neighbour(index, 1).contains("s"));
  }

  private String neighbour(int index, int step) {
    for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
      if (tokens.get(i).isTime()) {
        return tokens.get(i).code();
      }
    }
    return "";
  }

  private String field(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(moment);
  }
}
