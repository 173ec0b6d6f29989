package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Decimals;

/**
 * A limit as the user typed it: {@code [number <=] column <= number}, with {@code >=} or {@code =}
 * too, and then perhaps {@code per column} and {@code where column = value and …}.
 */
public record LimitText(
    String text,
    String measure,
    Optional<BigDecimal> min,
    Optional<BigDecimal> max,
    Optional<String> per,
    List<Condition> conditions) {
  /** A test of a row's cell. */
  public record Condition(String heading, boolean equal, String value) {}

  private static final String FORMS =
      "write it as in 'Cost <= 700', '10 <= Hours <= 40', 'count = 1 per Team' or 'count >= 2 where"
          + " Team = Red'";
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|[<>=!≤≥≠]++|[^\\h<>=!≤≥≠\"]++|\"");
  private static final Map<String, String> SIGNS =
      Map.of(
          "<=", "<=", "≤", "<=", "=<", "<=", ">=", ">=", "≥", ">=", "=>", ">=", "=", "=", "==",
          "=");

  public static LimitText parse(String text) {
    return new Parser(text).limit();
  }

  /** The start of a message about it. */
  String place() {
    return place(text);
  }

  private static String place(String text) {
    return "the limit " + Text.excerpt(text);
  }

  Stream<String> groupHeadings() {
    return Stream.concat(per.stream(), conditions.stream().map(Condition::heading));
  }

  private static final class Parser {
    private final String text;
    private final List<MatchResult> tokens;
    private int at;
    private Optional<BigDecimal> min = Optional.empty();
    private Optional<BigDecimal> max = Optional.empty();

    Parser(String text) {
      this.text = text;
      tokens = TOKEN.matcher(text).results().toList();
    }

    LimitText limit() {
      boolean numberFirst =
          tokens.size() > 1
              && Decimals.parse(word(0)).isPresent()
              && isSign(1)
              && (tokens.size() < 3 || Decimals.parse(word(2)).isEmpty() || isSign(3));
      if (numberFirst) {
        BigDecimal number = number();
        side(
            switch (sign()) {
              case "<=" -> ">=";
              case ">=" -> "<=";
              default -> "=";
            },
            number);
      }
      // After a number, a heading that no sign follows ends at "per" or "where".
      String measure =
          words(
              "a column or count",
              numberFirst && !signBefore("where") ? Set.of("per", "where") : Set.of());
      if (!numberFirst || isSign(at)) {
        side(sign(), number());
      }
      Optional<String> per = per();
      List<Condition> conditions = new ArrayList<>();
      for (String keyword = "where"; takes(keyword); keyword = "and") {
        conditions.add(condition());
      }
      per = per.or(this::per);
      if (at < tokens.size()) {
        throw expected("\"per\", \"where\" or the end");
      }
      return new LimitText(text.strip(), measure, min, max, per, conditions);
    }

    private boolean signBefore(String keyword) {
      return IntStream.range(at, tokens.size())
          .takeWhile(token -> !word(token).equalsIgnoreCase(keyword))
          .anyMatch(this::isSign);
    }

    private void side(String sign, BigDecimal number) {
      if ((!sign.equals(">=") && max.isPresent()) || (!sign.equals("<=") && min.isPresent())) {
        throw new InputException(place(text) + " gives one side twice; " + FORMS);
      }
      min = sign.equals("<=") ? min : Optional.of(number);
      max = sign.equals(">=") ? max : Optional.of(number);
    }

    private Optional<String> per() {
      return takes("per") ? Optional.of(words("a column", Set.of("where"))) : Optional.empty();
    }

    private Condition condition() {
      String heading = words("a column", Set.of());
      boolean equal = takes("=") || takes("==");
      if (!equal && !takes("!=") && !takes("<>") && !takes("≠")) {
        throw expected("= or !=");
      }
      return new Condition(heading, equal, words("a value", Set.of("and", "per")));
    }

    private String word(int token) {
      return token < tokens.size() ? tokens.get(token).group() : "";
    }

    private boolean isSign(int token) {
      return word(token).matches("[<>=!≤≥≠]+");
    }

    private boolean takes(String keyword) {
      boolean found = word(at).equalsIgnoreCase(keyword);
      at += found ? 1 : 0;
      return found;
    }

    /** A text in double quotes, or the words up to the next sign or one of these keywords. */
    private String words(String what, Set<String> ends) {
      if (at < tokens.size() && tokens.get(at).group(1) != null) {
        return tokens.get(at++).group(1);
      }
      int first = at;
      while (at < tokens.size()
          && !isSign(at)
          && (at == first || !ends.contains(word(at).toLowerCase(Locale.ROOT)))) {
        at++;
      }
      if (at == first) {
        throw expected(what);
      }
      return text.substring(tokens.get(first).start(), tokens.get(at - 1).end());
    }

    private String sign() {
      String sign = SIGNS.get(word(at));
      if (sign == null) {
        throw expected(
            "<=, >= or ="
                + (Set.of("<", ">").contains(word(at))
                    ? ", since a limit includes its number"
                    : ""));
      }
      at++;
      return sign;
    }

    private BigDecimal number() {
      BigDecimal number =
          Decimals.parse(word(at))
              .orElseThrow(() -> expected("a number in digits alone, with a point for decimals"));
      at++;
      return number;
    }

    private InputException expected(String what) {
      return new InputException(
          place(text)
              + (at < tokens.size()
                  ? " has "
                      + Text.excerpt(word(at))
                      + " at character "
                      + (tokens.get(at).start() + 1)
                  : " ends")
              + " where it needs "
              + what
              + "; "
              + FORMS);
    }
  }
}
