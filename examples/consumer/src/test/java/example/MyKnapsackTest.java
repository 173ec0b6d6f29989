package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.packwright.Fuzz;
import org.packwright.Packwright;
import org.packwright.core.Verdict;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;
import org.packwright.problem.knapsack.Knapsack;

class MyKnapsackTest {
  @Test
  void myAlgorithmIsOptimal() {
    Fuzz.of(Knapsack.PROBLEM).count(200).maxNumber(1000).check(MyKnapsackTest::myAlgorithm);
  }

  @Test
  void allMethodsAgree() {
    Knapsack knapsack =
        Knapsack.withCapacity(9).item("a", 4, 5).item("b", 5, 6).item("c", 6, 9).build();
    assertEquals(BigDecimal.valueOf(11), Packwright.solve(knapsack).objective().orElseThrow());
    assertEquals(Verdict.AGREE, Packwright.crosscheck(knapsack).verdict());
  }

  /** The textbook dynamic program, standing in for yours. */
  private static Selection myAlgorithm(Knapsack knapsack) {
    Items items = knapsack.items();
    int capacity = (int) items.capacity();
    long[][] best = new long[items.size() + 1][capacity + 1];
    for (int item = 0; item < items.size(); item++) {
      for (int room = 0; room <= capacity; room++) {
        int left = room - (int) items.weight(item);
        best[item + 1][room] =
            Math.max(best[item][room], left < 0 ? 0 : best[item][left] + items.value(item));
      }
    }
    BitSet chosen = new BitSet();
    for (int item = items.size() - 1, room = capacity; item >= 0; item--) {
      if (best[item + 1][room] > best[item][room]) {
        chosen.set(item);
        room -= (int) items.weight(item);
      }
    }
    return items.selectWhere(chosen::get);
  }
}
