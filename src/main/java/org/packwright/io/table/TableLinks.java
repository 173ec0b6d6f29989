package org.packwright.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Reading;
import org.packwright.io.graph.GraphReader;
import org.packwright.problem.Definition;

/**
 * The links of a table's items, of each kind that the problem has: from its columns and from the
 * graph's file.
 */
final class TableLinks {
  private final Sheet sheet;
  private final ItemColumns columns;
  private final Reading reading;
  private final Optional<LinkKind> ofGraph;
  private final Map<LinkKind, List<LinkList>> lists = new EnumMap<>(LinkKind.class);
  private final List<String> graphFacts = new ArrayList<>();

  TableLinks(Sheet sheet, ItemColumns columns, ItemKeys keys, Reading reading) {
    this.sheet = sheet;
    this.columns = columns;
    this.reading = reading;
    Definition<?, ?> problem = reading.problem().orElseThrow();
    ofGraph =
        reading.hasGraph() ? Optional.of(GraphReader.kindOf(problem, reading)) : Optional.empty();
    columns.links.forEach(
        (kind, own) -> {
          List<LinkList> links = new ArrayList<>();
          if (ofGraph.equals(Optional.of(kind))) {
            links.add(GraphReader.read(problem, keys, reading, graphFacts::add));
          }
          if (own.length > 0) {
            new LinkColumns(sheet, own, keys, reading).addTo(links);
          }
          if (!links.isEmpty()) {
            lists.put(kind, links);
          } else if (columns.links.size() == 1) {
            throw new InputException(
                "this problem has "
                    + kind.field
                    + ", and the table lists none; add a column headed \""
                    + kind.usualHeading
                    + "\", or name a second file with --graph FILE (for no links, a table with just"
                    + " the header from,to)");
          }
        });
  }

  /** The way in which the first links name the items. */
  Optional<Key> key() {
    return lists.values().stream()
        .flatMap(List::stream)
        .filter(list -> list.size() > 0)
        .map(LinkList::key)
        .findFirst();
  }

  /** The instance's fields; the reading is told where they came from. */
  Data.Struct fields(List<Data> ids) {
    Data.Struct fields = Data.struct();
    for (Map.Entry<LinkKind, List<LinkList>> entry : lists.entrySet()) {
      LinkKind kind = entry.getKey();
      boolean fromGraph = ofGraph.equals(Optional.of(kind));
      List<Data> all = entry.getValue().stream().flatMap(list -> list.withIds(ids::get)).toList();
      fields = fields.with(kind.field, new Data.Sequence(all, 0));
      reading.tell(
          Text.count(all.size(), kind.noun)
              + (entry.getValue().size() == (fromGraph ? 1 : 0)
                  ? ""
                  : " from "
                      + sheet.headings(requireNonNull(columns.links.get(kind)))
                      + (fromGraph ? " and the graph" : "")));
    }
    graphFacts.forEach(reading::tell);
    return fields;
  }
}
