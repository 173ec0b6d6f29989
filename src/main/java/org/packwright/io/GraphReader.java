package org.packwright.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.io.table.Column;
import org.packwright.io.table.NumberStyle;
import org.packwright.io.table.Row;
import org.packwright.io.table.Sheet;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Definition;
import org.packwright.problem.items.ItemId;

/** Puts the graph of a second file into a document: an edge table, DIMACS, PACE, GraphML or DOT. */
final class GraphReader {
  private static final Column FROM =
      new Column(
          "first end",
          List.of(
              "from", "source", "src", "tail", "u", "a", "item", "item1", "item 1", "1", "node1",
              "first"),
          Optional.empty());
  private static final Column TO =
      new Column(
          "second end",
          List.of(
              "to",
              "target",
              "dst",
              "head",
              "v",
              "b",
              "needs",
              "requires",
              "depends on",
              "conflicts with",
              "item2",
              "item 2",
              "2",
              "node2",
              "second",
              "destination"),
          Optional.empty());
  private static final Column LENGTH =
      new Column("length", List.of("length", "distance", "weight", "cost"), Optional.empty());

  private final List<String> ids;
  private final Set<String> known;
  private final List<Data> idData;
  private final ReadOptions options;
  private final boolean directed;
  private final boolean withLengths;

  private GraphReader(Field items, ReadOptions options, boolean directed, boolean withLengths) {
    idData =
        IntStream.range(0, items.size())
            .mapToObj(
                i ->
                    items.at(i).optional("id").map(id -> ItemId.read(id).data()).orElse(Data.of(i)))
            .toList();
    ids = idData.stream().map(id -> ItemId.read(Field.root(id)).text()).toList();
    known = new HashSet<>(ids);
    this.options = options;
    this.directed = directed;
    this.withLengths = withLengths;
  }

  static Data.Struct addTo(Data.Struct document, ReadOptions options) {
    Field root = Field.root(document);
    Definition<?, ?> problem = Catalogue.named(root.getOrFlag("problem").text());
    String field =
        Stream.of("arcs", "edges", "conflicts")
            .filter(problem.codec().fields()::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        problem.name()
                            + " has no graph; leave out --graph, or choose another --problem"));
    GraphReader reader =
        new GraphReader(
            root.get("items"), options, field.equals("arcs"), problem.codec().hasLengths());
    return document.with(field, new Data.Sequence(options.readGraph("", reader::links), 0));
  }

  private List<Data> links(String text) {
    if (NumberedGraph.recognises(text)) {
      return numbered(NumberedGraph.parse(text));
    }
    Optional<List<Row>> imported = GraphImports.read(text, directed);
    if (imported.isPresent()) {
      return rows(
          new Sheet(new Row(0, List.of("from", "to", "length")), imported.get(), ','),
          0,
          1,
          OptionalInt.of(2));
    }
    Optional<Sheet> headed =
        Sheet.read(
            text,
            row ->
                FROM.candidates(row).length > 0 && TO.candidates(row).length > 0 && !isLink(row));
    if (headed.isPresent()) {
      Row header = headed.get().header();
      return rows(
          headed.get(),
          FROM.require(header),
          TO.require(header),
          withLengths ? LENGTH.find(header) : OptionalInt.empty());
    }
    // Without a header, the first row is a link already.
    Sheet bare = Sheet.read(text, row -> row.cells().size() > 1).orElseGet(() -> words(text));
    if (bare.header().cells().size() > 3) {
      throw bare.header().error("found no columns for the two ends; head them \"from\" and \"to\"");
    }
    List<Row> all =
        Stream.concat(Stream.of(bare.header()).filter(row -> row.line() > 0), bare.rows().stream())
            .toList();
    if (!all.isEmpty() && all.get(0).cells().stream().noneMatch(known::contains)) {
      throw all.get(0)
          .error(
              "found "
                  + Text.excerpt(String.join(", ", all.get(0).cells()))
                  + "; give two items' ids, or the headings \"from\" and \"to\"");
    }
    return rows(
        new Sheet(new Row(0, List.of("from", "to", "length")), all, bare.delimiter()),
        0,
        1,
        OptionalInt.of(2));
  }

  private boolean isLink(Row row) {
    return known.contains(row.cell(0)) && known.contains(row.cell(1));
  }

  private static Sheet words(String text) {
    List<Row> rows = new ArrayList<>();
    for (Lines lines = new Lines(text).skipping(line -> line.word(0).startsWith("#"));
        lines.hasNext(); ) {
      Line line = lines.next("");
      if (line.size() > 3) {
        throw line.expected("two ids and perhaps a length");
      }
      rows.add(new Row(line.number(), line.words()));
    }
    boolean headed =
        !rows.isEmpty()
            && rows.get(0).cell(0).equalsIgnoreCase("from")
            && rows.get(0).cell(1).equalsIgnoreCase("to");
    return new Sheet(new Row(0, List.of()), rows.subList(headed ? 1 : 0, rows.size()), ' ');
  }

  private List<Data> rows(Sheet sheet, int from, int to, OptionalInt given) {
    int[] length = given.stream().filter(column -> withLengths).toArray();
    NumberStyle style = sheet.numbers(options.decimalMark(), length);
    return sheet.rows().stream()
        .<Data>map(
            row ->
                new Data.Sequence(
                    Stream.concat(
                            Stream.of(end(row, from), end(row, to)),
                            Arrays.stream(length)
                                .filter(column -> !row.cell(column).isEmpty())
                                .mapToObj(
                                    column ->
                                        Data.of(Field.root(style.read(row, column)).nonNegative())))
                        .toList(),
                    0))
        .toList();
  }

  private Data end(Row row, int column) {
    if (!known.contains(row.cell(column))) {
      throw row.error(
          "no item has the id "
              + Text.excerpt(row.cell(column))
              + "; add the item or correct the id");
    }
    return Data.of(row.cell(column));
  }

  /** Vertex v is the item with the id v if the ids are 1 to n, and else the v-th item. */
  private List<Data> numbered(NumberedGraph graph) {
    if (graph.size() != ids.size()) {
      throw new InputException(
          "the graph has "
              + graph.size()
              + " vertices, and there are "
              + Text.count(ids.size(), "item")
              + "; give one item for each vertex");
    }
    boolean byId =
        IntStream.rangeClosed(1, ids.size())
            .allMatch(vertex -> known.contains(Integer.toString(vertex)));
    return IntStream.range(0, graph.edges().size())
        .<Data>mapToObj(
            edge ->
                new Data.Sequence(
                    Stream.concat(
                            IntStream.of(graph.end(edge, 0), graph.end(edge, 1))
                                .mapToObj(
                                    vertex -> byId ? Data.of(vertex + 1L) : idData.get(vertex)),
                            graph.edges().get(edge).elements().stream().skip(withLengths ? 2 : 3))
                        .toList(),
                    0))
        .toList();
  }
}
