package org.packwright.problem.connected;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.packwright.Samples;

class ConnectedKnapsackTest {
  @Test
  void anEdgeRunsBothWays() {
    ConnectedKnapsack instance =
        (ConnectedKnapsack)
            Samples.parse(
                "{'problem': 'connected-knapsack', 'capacity': 1, 'edges': [[2, 0]], 'items': "
                    + Collections.nCopies(3, "{'weight': 1, 'value': 1}")
                    + "}");
    assertThat(instance.graph().sources()).containsExactly(0, 2);
  }
}
