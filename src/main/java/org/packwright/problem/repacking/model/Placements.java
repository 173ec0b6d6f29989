package org.packwright.problem.repacking.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.problem.repacking.Bin;
import org.packwright.problem.repacking.Bins;
import org.packwright.problem.repacking.Move;
import org.packwright.problem.repacking.PartitionedPlan;

/**
 * The items of a repacking one by one, as the constraint models have them, and the way from their
 * places back to a plan.
 */
final class Placements {
  final Bins bins;
  final List<Bin> source;
  final List<Bin> target;
  final long[] sizes;

  /** The bin in which each item starts. */
  final int[] homes;

  Placements(Bins bins, int spare) {
    this.bins = bins;
    source = bins.sourceBins(spare);
    target = bins.targetBins(spare);
    sizes = source.stream().flatMapToLong(Bin::sizes).toArray();
    homes =
        IntStream.range(0, source.size())
            .flatMap(bin -> source.get(bin).sizes().mapToInt(size -> bin))
            .toArray();
  }

  /** The moves between the items' places at each time, from the start at time 0. */
  List<Move> moves(int steps, IntBinaryOperator placeAt) {
    List<Move> moves = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      for (int item = 0; item < sizes.length; item++) {
        int from = placeAt.applyAsInt(step, item);
        int to = placeAt.applyAsInt(step + 1, item);
        if (from != to) {
          moves.add(bins.move(sizes[item], from, to));
        }
      }
    }
    return moves;
  }

  /** The moves sorted into the parts that these numbers give the bins. */
  PartitionedPlan parts(List<Move> moves, IntUnaryOperator partOf) {
    Map<Integer, List<Integer>> members =
        IntStream.range(0, source.size())
            .boxed()
            .collect(Collectors.groupingBy(partOf::applyAsInt, TreeMap::new, Collectors.toList()));
    return PartitionedPlan.of(
        members.values().stream()
            .map(
                own ->
                    new PartitionedPlan.Part(
                        1,
                        own.stream().map(source::get).map(bins::stated).toList(),
                        moves.stream()
                            .filter(move -> own.contains(move.from()))
                            .map(
                                move ->
                                    new Move(
                                        move.size(),
                                        own.indexOf(move.from()),
                                        own.indexOf(move.to())))
                            .toList()))
            .toList());
  }
}
