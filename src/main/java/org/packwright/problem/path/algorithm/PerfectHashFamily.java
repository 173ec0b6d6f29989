package org.packwright.problem.path.algorithm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.packwright.core.Search;

/**
 * Colourings of the elements 0 to n − 1 such that any k or fewer elements all differ in colour in
 * at least one of them. Nothing in it is random. {@link PolynomialColourings} bring n down to about
 * k²/2, and {@link GreedyColourings} do the rest, so for a fixed k the number of colourings grows
 * only with a power of log n.
 */
interface PerfectHashFamily {
  /** Enough for k = 8 on any number of elements. They take 60 MB and some seconds. */
  long MAX_LISTED_SUBSETS = 5_000_000;

  /** Up to here, listing the subsets costs less than the further colourings of a code would. */
  long FEW_SUBSETS = 50_000;

  /** The number of elements. */
  int size();

  /** How many subsets the construction lists, which decides its own time and memory. */
  long listedSubsets();

  /** An upper bound on the number of colourings, known without making them. */
  long mostColourings();

  /** Makes the colourings one at a time. Each gives every element's colour, from 0. */
  void forEach(Search<?> search, Consumer<int[]> visit);

  /**
   * The family, unless it would list too many subsets.
   *
   * @param colourCount from 1 to 31, and at least {@code subsetSize}
   */
  static Optional<PerfectHashFamily> of(int size, int subsetSize, int colourCount) {
    if (size <= colourCount || subsetSize <= 1) {
      return Optional.of(new Single(size, colourCount));
    }
    Optional<PerfectHashFamily> greedy =
        Optional.<PerfectHashFamily>of(new GreedyColourings(size, subsetSize, colourCount))
            .filter(family -> size <= GreedyColourings.MAX_SIZE)
            .filter(family -> family.listedSubsets() <= MAX_LISTED_SUBSETS);
    int prime = PolynomialColourings.leastPrime(size, subsetSize);
    if (prime >= size
        || greedy.filter(family -> family.listedSubsets() <= FEW_SUBSETS).isPresent()) {
      return greedy;
    }
    return of(prime, subsetSize, colourCount)
        .map(residues -> new PolynomialColourings(size, subsetSize, residues));
  }

  /** One colouring does where each element can have its own colour, or no two need to differ. */
  record Single(int size, int colourCount) implements PerfectHashFamily {
    @Override
    public long listedSubsets() {
      return 0;
    }

    @Override
    public long mostColourings() {
      return 1;
    }

    @Override
    public void forEach(Search<?> search, Consumer<int[]> visit) {
      visit.accept(IntStream.range(0, size).map(element -> element % colourCount).toArray());
    }
  }
}
