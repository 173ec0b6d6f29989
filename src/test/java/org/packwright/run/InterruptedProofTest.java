package org.packwright.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.Packwright;
import org.packwright.core.Certification;
import org.packwright.core.Options;

class InterruptedProofTest {
  @Test
  void theAnswerStands(@TempDir Path folder) {
    Options interruptingOnceSolved =
        Options.defaults()
            .withListener(
                progress -> {
                  if (progress.objective().equals(progress.bound())) {
                    Thread.currentThread().interrupt();
                  }
                });
    Certification<?> certification;
    try {
      certification =
          Packwright.certify(
              Packwright.read(Path.of("instances/knapsack/camping.json")),
              folder.resolve("proof.vipr"),
              interruptingOnceSolved);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(certification.result().objective()).contains(new BigDecimal(23));
    assertThat(certification.stoppedBy()).contains("interrupted");
    assertThat(folder).isEmptyDirectory();
  }
}
