package org.packwright.linear.exact;

import java.util.Optional;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.linear.Encoding;
import org.packwright.linear.Formulation;

/** One formulation on the {@link ExactSolver}. */
public final class ExactMethod<I extends Instance<S>, S> implements Method<I, S> {
  public static final String NAME = "exact";

  private final Formulation<I, S> formulation;
  private final boolean isDefault;

  /** With the default formulation, the method has its bare name. */
  public ExactMethod(Formulation<I, S> formulation, boolean isDefault) {
    this.formulation = formulation;
    this.isDefault = isDefault;
  }

  @Override
  public String name() {
    return isDefault ? NAME : NAME + ":" + formulation.name();
  }

  @Override
  public Kind kind() {
    return Kind.ILP;
  }

  @Override
  public String summary() {
    return "the "
        + formulation.name()
        + " integer model on packwright's own branch and bound; exact; numbers of any size";
  }

  @Override
  public boolean hasHorizon() {
    return formulation.hasHorizon();
  }

  @Override
  public Optional<String> wasteful(I instance) {
    return formulation.chosenFor(instance, Options.defaults()).hasHorizon()
        ? Optional.of("its search seldom ends on a time-expanded model")
        : Optional.empty();
  }

  @Override
  public Outcome<S> solve(I instance, Search<S> search) {
    Formulation<I, S> chosen = formulation.chosenFor(instance, search.options());
    Optional<String> objection = chosen.objection(instance, search.options());
    if (objection.isPresent()) {
      return new Outcome.Declined<>(objection.get());
    }
    Encoding<S> encoding = chosen.encode(instance, search);
    search.tighten(encoding.model().looseBound());
    Optional<long[]> best =
        new ExactSolver(encoding.model(), search)
            .optimum(
                values -> encoding.offer(instance, values, search),
                encoding.provesOptimum() ? search::tighten : bound -> {});
    if (best.isPresent() && encoding.proves(best.get())) {
      return new Outcome.Optimal<>(
          encoding.decoder().apply(best.get()), encoding.model().objectiveOf(best.get()));
    }
    return encoding
        .horizon()
        .map(horizon -> search.stopped(horizon.exhausted()))
        .orElse(new Outcome.Infeasible<>("the integer model has no solution"));
  }
}
