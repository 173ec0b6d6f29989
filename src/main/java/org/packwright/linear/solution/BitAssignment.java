package org.packwright.linear.solution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.linear.LinearModel;
import org.packwright.linear.format.BinaryLayout;
import org.packwright.linear.format.Fingerprint;

/** Values by the names x1, x2, … of the OPB export. A variable that is left out is 0. */
final class BitAssignment implements Assignment {
  private static final Pattern NAME = Pattern.compile("x[1-9]\\d{0,7}");

  private final List<Value> given;
  private final BitSet ones = new BitSet();
  private final int highest;

  BitAssignment(List<Value> given) {
    this.given = given;
    highest = given.stream().mapToInt(BitAssignment::number).max().orElse(0);
    given.stream().filter(value -> value.is(1)).forEach(value -> ones.set(number(value)));
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  private static int number(Value value) {
    return Integer.parseInt(value.name().substring(1));
  }

  @Override
  public Optional<String> mismatch(LinearModel model) {
    BinaryLayout layout = new BinaryLayout(model);
    if (highest > layout.count()) {
      return Optional.of(
          "it sets x" + highest + ", and the OPB export of this one ends at x" + layout.count());
    }
    return binary(layout.firstOfFingerprint(), Fingerprint.BITS) == Fingerprint.of(model).number()
        ? Optional.empty()
        : Optional.of(
            "it has neither the marker "
                + Fingerprint.of(model).variable()
                + " of the LP and MPS exports, nor that of the OPB export in x"
                + layout.firstOfFingerprint()
                + " to x"
                + layout.count());
  }

  @Override
  public long[] values(LinearModel model) {
    for (Value value : given) {
      if (value.integer() != 0 && value.integer() != 1) {
        throw value.error(
            "is " + value.text() + ", not 0 or 1; solve the OPB export with binary variables");
      }
    }
    BinaryLayout layout = new BinaryLayout(model);
    return IntStream.range(0, model.variableCount())
        .mapToLong(each -> model.lower(each) + binary(layout.first(each), layout.bits(each)))
        .toArray();
  }

  private long binary(int first, int bits) {
    return Arrays.stream(ones.get(first, first + bits).toLongArray()).sum();
  }
}
