package org.packwright.problem.items;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.packwright.core.Sense;
import org.packwright.core.Text;
import org.packwright.problem.Definition;

/** What the definitions of problems of choosing items have in common. */
public abstract class ItemProblem<I extends ItemInstance> implements Definition<I, Selection> {
  private final String name;
  private final String summary;
  private final Class<I> instanceType;

  protected ItemProblem(String name, String summary, Class<I> instanceType) {
    this.name = name;
    this.summary = summary;
    this.instanceType = instanceType;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final Class<I> instanceType() {
    return instanceType;
  }

  @Override
  public Sense sense() {
    return Sense.MAXIMISE;
  }

  @Override
  public String describe(I instance) {
    return Text.count(instance.items().size(), "item")
        + ", capacity "
        + instance.items().statedCapacity().toPlainString();
  }

  @Override
  public List<String> describe(I instance, Selection solution) {
    Items items = instance.items();
    String ids = solution.ids().stream().map(ItemProblem::plain).collect(joining(", "));
    return List.of(
        "items (" + solution.ids().size() + "): " + (ids.isEmpty() ? "none" : ids),
        "weight: "
            + new SelectionVerifier(items, solution).weight().toPlainString()
            + " of "
            + items.statedCapacity().toPlainString());
  }

  private static String plain(ItemId id) {
    boolean simple =
        !id.text().isEmpty()
            && id.text()
                .chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_');
    return simple ? id.text() : id.toString();
  }
}
