package org.packwright.problem.knapsack.algorithm;

/**
 * A rate of exchange between value and weight, as two integers that are not negative. At any rate,
 * a set that fits and is worth enough has at least the profit of that worth and the capacity.
 */
record Price(long perValue, long perWeight) {
  static final Price VALUE_ALONE = new Price(1, 0);
  static final Price WEIGHT_ALONE = new Price(0, 1);

  long profit(long value, long weight) {
    return perValue * value - perWeight * weight;
  }
}
