package org.packwright.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The matrix of the equations a·x − total = 0, a choice of as many basic variables as there are
 * rows, and the inverse of their columns. The rows' totals are numbered after the variables.
 */
final class Basis {
  private static final double NOTHING = 1e-13;
  private static final double SINGULAR = 1e-9;

  private final int size;
  private final List<int[]> rowVariables = new ArrayList<>();
  private final List<double[]> rowAmounts = new ArrayList<>();
  private final int[][] columnRows;
  private final double[][] columnAmounts;
  private final int[] columnLengths;
  private int rows;

  private int[] basic = new int[0];
  private boolean[] held;
  private double[][] inverse = new double[0][];
  private double[] squaredNorms = new double[0];
  // What moves of the other variables have added to each equation, and the basic ones not yet
  // undone.
  private double[] displaced = new double[0];
  private int[] scratchRows = new int[0];
  private double[] column = new double[0];

  Basis(int size) {
    this.size = size;
    columnRows = new int[size][];
    columnAmounts = new double[size][];
    Arrays.fill(columnRows, new int[0]);
    Arrays.fill(columnAmounts, new double[0]);
    columnLengths = new int[size];
    held = new boolean[size];
  }

  int rowCount() {
    return rows;
  }

  int at(int place) {
    return basic[place];
  }

  boolean holds(int variable) {
    return held[variable];
  }

  double inverse(int place, int row) {
    return inverse[place][row];
  }

  double squaredNorm(int place) {
    return squaredNorms[place];
  }

  /** Adds a row, with its total as a basic variable. */
  void addRow(int[] variables, double[] amounts) {
    if (rows == basic.length) {
      grow(rows + rows / 2 + 8);
    }
    double[] added = inverse[rows];
    Arrays.fill(added, 0);
    double[] dense = new double[size];
    for (int at = 0; at < variables.length; at++) {
      dense[variables[at]] = amounts[at];
    }
    for (int place = 0; place < rows; place++) {
      inverse[place][rows] = 0;
      double amount = basic[place] < size ? dense[basic[place]] : 0;
      for (int row = 0; amount != 0 && row < rows; row++) {
        added[row] += amount * inverse[place][row];
      }
    }
    added[rows] = -1;
    squaredNorms[rows] = Arrays.stream(added).map(entry -> entry * entry).sum();
    basic[rows] = size + rows;
    held[size + rows] = true;
    store(variables, amounts);
  }

  private void store(int[] variables, double[] amounts) {
    rowVariables.add(variables);
    rowAmounts.add(amounts);
    for (int at = 0; at < variables.length; at++) {
      int variable = variables[at];
      int length = columnLengths[variable]++;
      if (length == columnRows[variable].length) {
        columnRows[variable] = Arrays.copyOf(columnRows[variable], 2 * length + 2);
        columnAmounts[variable] = Arrays.copyOf(columnAmounts[variable], 2 * length + 2);
      }
      columnRows[variable][length] = rows;
      columnAmounts[variable][length] = amounts[at];
    }
    rows++;
  }

  private void grow(int room) {
    double[][] old = inverse;
    inverse = new double[room][];
    Arrays.setAll(
        inverse, place -> place < old.length ? Arrays.copyOf(old[place], room) : new double[room]);
    basic = Arrays.copyOf(basic, room);
    held = Arrays.copyOf(held, size + room);
    squaredNorms = Arrays.copyOf(squaredNorms, room);
    displaced = Arrays.copyOf(displaced, room);
    scratchRows = new int[room];
    column = new double[room];
  }

  /** Keeps these rows; the totals of all others must be basic. The inverse is then out of date. */
  void keepRows(int[] kept) {
    List<int[]> variables = List.copyOf(rowVariables);
    List<double[]> amounts = List.copyOf(rowAmounts);
    rowVariables.clear();
    rowAmounts.clear();
    Arrays.fill(columnLengths, 0);
    rows = 0;
    for (int row : kept) {
      held[size + rows] = held[size + row];
      store(variables.get(row), amounts.get(row));
    }
  }

  /** Notes that a variable outside the basis has moved. */
  void displace(int variable, double change) {
    if (variable >= size) {
      displaced[variable - size] -= change;
      return;
    }
    int[] itsRows = columnRows[variable];
    double[] amounts = columnAmounts[variable];
    for (int at = 0; at < columnLengths[variable]; at++) {
      displaced[itsRows[at]] += amounts[at] * change;
    }
  }

  /** Moves the basic variables so that the equations hold again, and returns what that costs. */
  double follow(double[] values, double[] costs) {
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (displaced[row] != 0) {
        scratchRows[count++] = row;
      }
    }
    double gain = 0;
    for (int place = 0; count > 0 && place < rows; place++) {
      double[] entries = inverse[place];
      double change = 0;
      for (int at = 0; at < count; at++) {
        change -= entries[scratchRows[at]] * displaced[scratchRows[at]];
      }
      values[basic[place]] += change;
      gain += costs[basic[place]] * change;
    }
    Arrays.fill(displaced, 0, rows, 0);
    return gain;
  }

  /** By how much the basic variable at this place falls for each unit that each variable rises. */
  void slopes(int place, double[] slopes) {
    combine(inverse[place], slopes);
  }

  private void combine(double[] factors, double[] sum) {
    Arrays.fill(sum, 0, size, 0);
    for (int row = 0; row < rows; row++) {
      double factor = factors[row];
      sum[size + row] = -factor;
      if (Math.abs(factor) > NOTHING) {
        int[] variables = rowVariables.get(row);
        double[] amounts = rowAmounts.get(row);
        for (int at = 0; at < variables.length; at++) {
          sum[variables[at]] += factor * amounts[at];
        }
      }
    }
  }

  void reducedCosts(double[] costs, double[] reduced) {
    double[] prices = new double[rows];
    for (int place = 0; place < rows; place++) {
      for (int row = 0; basic[place] < size && row < rows; row++) {
        prices[row] += costs[basic[place]] * inverse[place][row];
      }
    }
    combine(prices, reduced);
    for (int variable = 0; variable < size + rows; variable++) {
      reduced[variable] = held[variable] ? 0 : costs[variable] - reduced[variable];
    }
  }

  void exchange(int place, int entering) {
    transform(entering);
    eliminate(place, entering);
  }

  /** Puts the variable's column, in terms of the basis, into {@link #column}. */
  private void transform(int variable) {
    for (int place = 0; place < rows; place++) {
      double[] entries = inverse[place];
      double sum = variable < size ? 0 : -entries[variable - size];
      for (int at = 0; variable < size && at < columnLengths[variable]; at++) {
        sum += entries[columnRows[variable][at]] * columnAmounts[variable][at];
      }
      column[place] = sum;
    }
  }

  private void eliminate(int place, int entering) {
    double[] pivotRow = inverse[place];
    int count = 0;
    double norm = 0;
    for (int row = 0; row < rows; row++) {
      pivotRow[row] = Math.abs(pivotRow[row]) > NOTHING ? pivotRow[row] / column[place] : 0;
      if (pivotRow[row] != 0) {
        scratchRows[count++] = row;
        norm += pivotRow[row] * pivotRow[row];
      }
    }
    squaredNorms[place] = Math.max(NOTHING, norm);
    for (int other = 0; other < rows; other++) {
      double factor = column[other];
      if (other != place && Math.abs(factor) > NOTHING) {
        double[] entries = inverse[other];
        double product = 0;
        for (int at = 0; at < count; at++) {
          int row = scratchRows[at];
          product += entries[row] * pivotRow[row];
          entries[row] -= factor * pivotRow[row];
        }
        squaredNorms[other] =
            Math.max(1e-6, squaredNorms[other] + factor * (factor * norm - 2 * product));
      }
    }
    held[basic[place]] = false;
    held[entering] = true;
    basic[place] = entering;
  }

  /** Inverts the basis anew. A variable that depends on the others gives way to a row's total. */
  void invert(Runnable checkpoint) {
    boolean[] wanted = held.clone();
    Arrays.fill(held, false);
    Arrays.fill(displaced, 0);
    for (int place = 0; place < rows; place++) {
      Arrays.fill(inverse[place], 0);
      inverse[place][place] = -1;
      squaredNorms[place] = 1;
      basic[place] = size + place;
      held[size + place] = true;
    }
    for (int variable = 0, entered = 0; variable < size; variable++) {
      if (wanted[variable]) {
        transform(variable);
        int best = -1;
        for (int place = 0; place < rows; place++) {
          if (!wanted[basic[place]]
              && Math.abs(column[place]) > (best < 0 ? SINGULAR : Math.abs(column[best]))) {
            best = place;
          }
        }
        if (best >= 0) {
          eliminate(best, variable);
        }
        if (++entered % 64 == 0) {
          checkpoint.run();
        }
      }
    }
  }
}
