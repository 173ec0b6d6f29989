package org.packwright.cli;

import org.packwright.core.Verdict;

/** Exit statuses. Of several, the first in this order that occurs is the one returned. */
enum Exit {
  CHECK_FAILED(1),
  BAD_INPUT(2),
  UNDECIDED(3),
  DONE(0);

  final int code;

  Exit(int code) {
    this.code = code;
  }

  Exit and(Exit other) {
    return compareTo(other) <= 0 ? this : other;
  }

  static Exit of(Verdict verdict) {
    return switch (verdict) {
      case AGREE -> DONE;
      case DISAGREE -> CHECK_FAILED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
