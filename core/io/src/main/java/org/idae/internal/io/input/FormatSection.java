package org.idae.internal.io.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What stands between two semicolons of a workbook's number format (ECMA-376, part 1, 18.8.31).
 *
 * @param tokens its codes and its literal text
 * @param condition such as {@code >=1000}; empty if the sign chooses the section
 */
record FormatSection(List<Token> tokens, String condition) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|\\[\\$(?<currency>[^-\\]]*)[^\\]]*]"
              + "|\\[(?<condition>[<>=]{1,2}\\s*-?[\\d.]+)]"
              + "|(?<code>\\[(?:h+|m+|s+)]|general|am/pm|a/p|e[-+]|y+|m+|d+|h+|s+|[0#?.,%/@])"
              + "|(?<unseen>\\[[^\\]]*]|[_*].)|.");

  /** A code, in lower case, or else text that is shown as it is. */
  record Token(String code, String text) {
    boolean isDigit() {
      return code.length() == 1 && "0#?".contains(code);
    }

    boolean isTime() {
      return !code.isEmpty() && "ymdhs[".indexOf(code.charAt(0)) >= 0;
    }
  }

  static List<FormatSection> allOf(String format) {
    List<FormatSection> sections = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    String condition = "";
    Matcher next = TOKEN.matcher(format);
    while (next.find()) {
      if (next.group().equals(";")) {
        sections.add(new FormatSection(List.copyOf(tokens), condition));
        tokens.clear();
        condition = "";
      } else if (next.group("condition") != null) {
        condition = next.group("condition");
      } else if (next.group("code") != null) {
        tokens.add(new Token(next.group().toLowerCase(Locale.ROOT), next.group()));
      } else if (next.group("unseen") == null) {
        tokens.add(new Token("", literal(next)));
      }
    }
    sections.add(new FormatSection(List.copyOf(tokens), condition));
    return sections;
  }

  private static String literal(Matcher token) {
    return Optional.ofNullable(token.group("quoted"))
        .or(() -> Optional.ofNullable(token.group("escaped")))
        .or(() -> Optional.ofNullable(token.group("currency")))
        .orElse(token.group());
  }

  boolean holdsFor(BigDecimal value) {
    int order = value.compareTo(new BigDecimal(condition.replaceAll("[<>=\\s]", "")));
    return condition.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  boolean has(String code) {
    return tokens.stream().anyMatch(token -> token.code.equals(code));
  }

  boolean isDate() {
    return tokens.stream().anyMatch(Token::isTime);
  }

  /** The power of ten by which it shows a number: 2 for each %, and −3 for each trailing comma. */
  int decade() {
    int decade = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String code = tokens.get(i).code;
      decade += code.equals("%") ? 2 : code.equals(",") && !groupsAt(i) ? -3 : 0;
    }
    return decade;
  }

  /** Whether the token at an index is a comma that separates thousands. */
  boolean groupsAt(int index) {
    return tokens.get(index).code.equals(",")
        && index + 1 < tokens.size()
        && tokens.get(index + 1).isDigit();
  }

  /** The text after the number, such as the unit of {@code 0.0 "nm"}. */
  String suffix() {
    int start = tokens.size();
    while (start > 0
        && (tokens.get(start - 1).code.isEmpty() || tokens.get(start - 1).code.equals("/"))) {
      start--;
    }
    return start == 0
        ? ""
        : tokens.stream().skip(start).map(Token::text).collect(Collectors.joining()).strip();
  }
}
