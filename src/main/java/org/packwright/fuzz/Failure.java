package org.packwright.fuzz;

import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.check.Fault;
import org.packwright.check.ResultLines;
import org.packwright.core.Defect;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Documents;

/**
 * A fault, on the simplest instance found to have it.
 *
 * @param seed that of the first case with the fault
 * @param instance the shrunk instance, as its file holds it
 * @param answer what the faulty method said, as in a result line
 * @param expected the right answer, likewise
 * @param minimal false if shrinking ran out of time
 * @param cases how many cases had this kind of fault
 */
public record Failure(
    long seed,
    Fault fault,
    Data.Struct instance,
    Data.Struct answer,
    Optional<Data.Struct> expected,
    boolean minimal,
    long cases) {
  /** Faults with one signature are reported once. Too high and too low are often one bug. */
  static String signature(Fault fault) {
    return fault.method()
        + "-"
        + (fault.defect() == Defect.UNATTAINABLE_OBJECTIVE ? Defect.WRONG_OPTIMUM : fault.defect())
            .label();
  }

  public String signature() {
    return signature(fault);
  }

  public String problem() {
    return Field.root(instance).get("problem").text();
  }

  /** Whether the fault is the reader's, so that its file may not even open. */
  public boolean isMisread() {
    return fault.defect() == Defect.MISREAD;
  }

  private static Data.Struct instanceOf(Field saved, Defect defect) {
    Catalogue.named(saved.get("problem").text());
    return defect == Defect.MISREAD
        ? saved.struct()
        : Documents.write(Documents.read(saved, Scaler.exact()));
  }

  Failure withMore(long more) {
    return new Failure(seed, fault, instance, answer, expected, minimal, cases + more);
  }

  Data.Struct toData() {
    return Data.struct()
        .with("seed", seed)
        .withAll(ResultLines.fault(fault))
        .with("cases", cases)
        .with("minimal", Data.of(minimal))
        .with("instance", instance)
        .with("answer", answer)
        .with("expected", expected);
  }

  static Failure of(Field saved) {
    Field named = saved.get("defect");
    Defect defect =
        Stream.of(Defect.values())
            .filter(each -> each.label().equals(named.text()))
            .findFirst()
            .orElseThrow(() -> named.expected("a known defect"));
    return new Failure(
        saved.get("seed").integer(Long.MIN_VALUE, Long.MAX_VALUE),
        new Fault(
            saved.get("method").text(),
            defect,
            saved.get("message").text(),
            saved.optional("refutedBy").map(Field::text)),
        instanceOf(saved.get("instance"), defect),
        saved.get("answer").struct(),
        saved.optional("expected").map(Field::struct),
        saved.get("minimal").flag(),
        saved.get("cases").integer(1, Long.MAX_VALUE));
  }
}
