package org.packwright.core.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;

/**
 * Turns the decimals of one instance into integers by a power of ten. It rounds only when asked to,
 * and remembers whether it did.
 */
public final class Scaler {
  private static final BigDecimal MAX_TOTAL = BigDecimal.valueOf(Numbers.MAX_TOTAL);

  private final OptionalInt decimals;
  private boolean rounded;

  public Scaler(OptionalInt decimals) {
    this.decimals = decimals;
  }

  public static Scaler exact() {
    return new Scaler(OptionalInt.empty());
  }

  /** Numbers of one unit: each is {@code scaled[i]} / 10^{@code scale}. */
  public static final class Column {
    public final long[] scaled;
    public final int scale;

    private Column(long[] scaled, int scale) {
      this.scaled = scaled;
      this.scale = scale;
    }
  }

  /** The number of decimals, if any number was changed by rounding to them. */
  public OptionalInt roundedTo() {
    return rounded ? decimals : OptionalInt.empty();
  }

  public BigDecimal round(BigDecimal number) {
    if (decimals.isEmpty() || number.scale() <= decimals.getAsInt()) {
      return Numbers.normal(number);
    }
    BigDecimal result = number.setScale(decimals.getAsInt(), RoundingMode.HALF_UP);
    rounded |= result.compareTo(number) != 0;
    return Numbers.normal(result);
  }

  /**
   * Scales numbers by the least power of ten that makes them all integers.
   *
   * @param what their name in the plural, for the error when their total is too large
   */
  public Column column(Field place, String what, int count, IntFunction<BigDecimal> number) {
    int scale = Math.min(0, decimals.orElse(0));
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < count; i++) {
      BigDecimal each = round(number.apply(i));
      scale = each.scale() > 0 ? Math.max(scale, each.scale()) : scale;
      total = total.add(each.abs());
    }
    if (total.scaleByPowerOfTen(scale).compareTo(MAX_TOTAL) > 0) {
      throw tooLarge(place, what, total, scale);
    }
    long[] scaled = new long[count];
    for (int i = 0; i < count; i++) {
      scaled[i] = round(number.apply(i)).scaleByPowerOfTen(scale).longValueExact();
    }
    return new Column(scaled, scale);
  }

  private static InputException tooLarge(Field place, String what, BigDecimal total, int scale) {
    int fitting = Math.min(scale - 1, 19 - (total.precision() - total.scale()));
    // A hundredth to spare, since rounding may raise the total.
    if (total.scaleByPowerOfTen(fitting).multiply(new BigDecimal("1.01")).compareTo(MAX_TOTAL)
        > 0) {
      fitting--;
    }
    String shown =
        total.precision() > 40 ? total.round(new MathContext(6)).toString() : total.toString();
    return place.error(
        "the "
            + what
            + " total "
            + shown
            + (scale > 0 ? ", which with " + Text.count(scale, "decimal") + " is" : ",")
            + " more than the exact limit of 2^62; round them on reading with --decimals N (here"
            + " --decimals "
            + fitting
            + ")");
  }
}
