package org.packwright.problem.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.packwright.Samples;
import org.packwright.graph.Adjacency;

class PathKnapsackTest {
  @Test
  void eachDirectionOfAnEdgeHasTheLeastOfItsLengths() {
    PathKnapsack instance =
        (PathKnapsack)
            Samples.parse(
                "{'problem': 'shortest-path-knapsack', 'capacity': 1, 'from': 0, 'to': 2, 'edges':"
                    + " [[0, 1, 5], [1, 0, 3], [0, 1, 4], [2, 1, 0]], 'items': "
                    + Collections.nCopies(3, "{'weight': 1, 'value': 1}")
                    + "}");
    Adjacency graph = instance.graph();
    assertThat(graph.sources()).containsExactly(0, 1, 1, 2);
    assertThat(instance.arcLengths(graph)).containsExactly(3, 3, 0, 0);
  }
}
