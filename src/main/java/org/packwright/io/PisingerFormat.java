package org.packwright.io;

import java.util.List;
import java.util.Set;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * "n capacity", then n lines "profit weight", and perhaps a line with a solution, which is not
 * read.
 */
final class PisingerFormat implements InstanceFormat {
  @Override
  public String name() {
    return "pisinger";
  }

  @Override
  public boolean recognises(List<Line> head) {
    return head.get(0).isNumbers(2);
  }

  @Override
  public List<Data.Struct> parse(String text, ReadOptions options) {
    Lines lines = new Lines(text);
    Line header = lines.next("its first line").laidOutAs("n capacity");
    int count = header.count(0);
    List<Data> items = lines.rows(count, "item", "profit weight", KnapsackDocument::item);
    if (lines.nextIs(line -> line.size() == count && Set.of("0", "1").containsAll(line.words()))) {
      lines.next("the solution");
    }
    lines.expectEnd(Text.count(count, "item"));
    return List.of(KnapsackDocument.of(header.number(1), items, options));
  }
}
