package org.packwright.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.io.table.Row;

/** GraphML and DOT, by JGraphT's importers, as rows "from, to, length". */
final class GraphImports {
  private static final Pattern DOT =
      Pattern.compile("(?im)^[ \\t]*+(?:strict\\s++)?(di)?graph\\b[^{,;]{0,200}\\{");

  private GraphImports() {}

  /** The edges, if the text is in one of the two formats. */
  static Optional<List<Row>> read(String text, boolean directed) {
    Matcher dot = DOT.matcher(text);
    boolean xml = text.stripLeading().startsWith("<");
    if (!xml && !dot.find()) {
      return Optional.empty();
    }
    if (directed
        && (xml
            ? Pattern.compile("edgedefault\\s*=\\s*.undirected").matcher(text).find()
            : dot.group(1) == null)) {
      throw new InputException(
          "this graph is undirected, and the problem needs to know which item needs which; save it"
              + " as a directed graph");
    }
    // Without a document type there can be no entities, external or nested.
    if (xml && text.contains("<!DOCTYPE")) {
      throw new InputException(
          "a DOCTYPE is not read, since it can pull in other files; remove it");
    }
    try {
      if (!xml) {
        return Optional.of(
            edges(
                new DOTEventDrivenImporter(),
                text,
                (Pair<String, String> edge) -> List.of(edge.getFirst(), edge.getSecond())));
      }
      GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
      importer.setSchemaValidation(false);
      if (!text.contains("<graphml")) {
        throw new InputException("this XML is not GraphML; save the graph as that");
      }
      return Optional.of(
          edges(
              importer,
              text,
              (Triple<String, String, Double> edge) -> List.of(edge.getFirst(), edge.getSecond())));
    } catch (ImportException | StackOverflowError broken) {
      throw new InputException(
          "cannot read it as "
              + (xml ? "GraphML" : "DOT")
              + " ("
              + Text.printable(
                  String.valueOf(
                      broken.getCause() == null
                          ? broken.getMessage()
                          : broken.getCause().getMessage()))
              + "); correct the file",
          broken);
    }
  }

  private static <E> List<Row> edges(
      EventDrivenImporter<String, E> importer, String text, Function<E, List<String>> ends) {
    List<List<String>> edges = new ArrayList<>();
    // An edge's attributes follow it. Its length wins over its weight.
    importer.addEdgeConsumer(
        edge ->
            edges.add(
                new ArrayList<>(List.of(ends.apply(edge).get(0), ends.apply(edge).get(1), ""))));
    importer.addEdgeAttributeConsumer(
        (Pair<E, String> key, Attribute attribute) -> {
          List<String> last = edges.get(edges.size() - 1);
          if (Set.of("length", "len").contains(key.getSecond())
              || (key.getSecond().equals("weight") && last.get(2).isEmpty())) {
            last.set(2, attribute.getValue().strip());
          }
        });
    importer.importInput(new StringReader(text));
    return edges.stream().map(cells -> new Row(0, cells)).toList();
  }
}
