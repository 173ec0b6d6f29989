package org.packwright.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.core.InputException;

class GraphMlReaderTest {
  @Test
  void keysGiveAttributesTheirNamesAndDefaults() {
    AttributedGraph graph =
        GraphMlReader.read(
            """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="weight"><default>1</default></key>
              <key id="d1" for="edge" attr.name="length"><default>7</default></key>
              <graph edgedefault="undirected">
                <node id="a"><data key="d0"> 5 </data></node>
                <node id="b"><data key="note"><![CDATA[x<y]]></data></node>
                <edge source="a" target="b"/>
                <edge source="b" target="a" directed="true"><data key="d1">2</data></edge>
              </graph>
            </graphml>
            """);
    assertThat(graph.nodes())
        .isEqualTo(Map.of("a", Map.of("weight", "5"), "b", Map.of("weight", "1", "note", "x<y")));
    assertThat(graph.edges())
        .containsExactly(
            new AttributedGraph.Edge(7, "a", "b", false, Map.of("length", "7")),
            new AttributedGraph.Edge(8, "b", "a", true, Map.of("length", "2")));
  }

  @Test
  void nestedGraphsAreFlattenedAndCaptionsAreLabels() {
    AttributedGraph graph =
        GraphMlReader.read(
            """
            <graphml xmlns:y="urn:y"><graph>
              <node id="group"><graph edgedefault="undirected">
                <node id="a"><data key="g">
                  <y:Shape><y:NodeLabel>Tent</y:NodeLabel><y:NodeLabel>Other</y:NodeLabel></y:Shape>
                </data></node>
                <edge source="a" target="b"/>
              </graph></node>
              <node id="b"><data key="g"><y:Label Text="Stove"/></data></node>
              <edge source="b" target="a"/>
            </graph></graphml>
            """);
    assertThat(graph.nodes())
        .isEqualTo(
            Map.of("group", Map.of(), "a", Map.of("label", "Tent"), "b", Map.of("label", "Stove")));
    assertThat(graph.edges())
        .extracting(AttributedGraph.Edge::directed)
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <!DOCTYPE graphml><graphml/>                   | a DOCTYPE is not read
          <svg/>                                         | is not GraphML
          <graphml/>                                     | holds no graph
          <graphml><graph/><graph/></graphml>            | a second graph
          <graphml><graph><node/></graph></graphml>      | this node has no id
          <graphml><graph><hyperedge/></graph></graphml> | a hyperedge is not read
          <graphml><graph></graphml>                     | line 1: cannot read it as GraphML
          """)
  void whatCannotBeReadIsRefused(String text, String complaint) {
    assertThatThrownBy(() -> GraphMlReader.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n\n", "\n<?xml version='1.0'?>\n"})
  void blankLinesAtTheTopAreCounted(String start) {
    assertThatThrownBy(
            () -> GraphMlReader.read(start + "<graphml><graph><node/></graph></graphml>"))
        .hasMessageStartingWith("line 3:");
  }
}
