package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dca.AwkwardCase;
import dca.Fixtures;
import dca.demand.Demand;
import dca.network.Network;
import dca.plan.CertificateChecker.Verdict;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The checker of a search, on proofs that brute force writes and no method has seen. */
class SearchProofTest {
  /** A proof with random weightings, in which everything but perhaps the bound is true. */
  private static SearchProof claiming(int bound, Network network, Demand demand, Random random) {
    int[] active = demand.activeCells();
    int all = Arrays.stream(active).map(cell -> 1 << cell).sum();
    List<Integer> left =
        new ArrayList<>(
            IntStream.rangeClosed(1, all)
                .filter(set -> (set & ~all) == 0 && allowed(network, set))
                .filter(
                    set ->
                        Arrays.stream(Fixtures.cellsOf(all & ~set))
                            .noneMatch(cell -> allowed(network, set | 1 << cell)))
                .boxed()
                .toList());
    List<Integer> maximal = List.copyOf(left);
    List<Certificate> weightings = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      long[] weights = random.longs(active.length, 0, 4).toArray();
      weights[random.nextInt(active.length)]++;
      Certificate bare = Certificate.on(demand, active, weights, 1);
      long cap = maximal.stream().mapToLong(set -> weight(bare, set)).max().orElseThrow();
      weightings.add(Certificate.on(demand, active, weights, cap));
      left.removeIf(set -> weight(bare, set) < bare.weightedDemand() - (bound - 2) * cap);
      counts.add(left.size());
    }
    return new SearchProof(bound, weightings, counts);
  }

  private static boolean allowed(Network network, int set) {
    return Fixtures.satisfiesEq10(network, set, AwkwardCase.TOLERANCE);
  }

  private static long weight(Certificate weighting, int set) {
    return Arrays.stream(Fixtures.cellsOf(set)).mapToLong(weighting.weights()::get).sum();
  }

  @Property(tries = 150, seed = "15")
  void aSearchIsSoundUpToTheOptimumAndNotAbove(@ForAll @IntRange(max = 1_000_000) int seed) {
    AwkwardCase problem = AwkwardCase.of(seed);
    Random random = new Random(seed);
    for (int bound = Math.max(1, problem.optimum() - 1);
        bound <= problem.optimum() + 1 && problem.optimum() > 0;
        bound++) {
      SearchProof proof = claiming(bound, problem.network(), problem.demand(), random);
      assertThat(
              CertificateChecker.check(problem.network(), problem.demand(), proof, Deadline.never())
                  .reason())
          .isEqualTo(
              bound <= problem.optimum() ? "" : "a plan of " + (bound - 1) + " channels exists");
    }
  }

  @Property(tries = 150, seed = "16")
  void backtrackingOverSomeCellsIsSoundUpToTheirOptimumAndNotAbove(
      @ForAll @IntRange(max = 1_000_000) int seed) {
    AwkwardCase problem = AwkwardCase.of(seed);
    Network network = problem.network();
    int part = new Random(seed).nextInt(1, 1 << Math.min(8, network.size()));
    Demand ofPart =
        Demand.of(
            IntStream.range(0, network.size())
                .map(cell -> (part >> cell & 1) * problem.demand().at(cell))
                .toArray());
    int optimum = Fixtures.bruteForce(ofPart, set -> (set & ~part) == 0 && allowed(network, set));
    List<Integer> cells = Arrays.stream(Fixtures.cellsOf(part)).boxed().toList();
    for (int bound = Math.max(1, optimum); bound <= optimum + 1; bound++) {
      SearchProof proof = new SearchProof(bound, List.of(), List.of(), cells);
      assertThat(
              CertificateChecker.check(network, problem.demand(), proof, Deadline.never()).reason())
          .isEqualTo(
              bound <= optimum ? "" : "its cells can be served with " + optimum + " channels");
    }
  }

  @Test
  void backtrackingIsRefusedOnCellsThatRepeatOrDoNotExistAndIsNotJudgedPastItsLimits() {
    Network graph = Fixtures.mycielski(3);
    Demand ones = Demand.uniform(5, 1);
    // A cell that is listed twice would conflict with its own copy.
    for (List<Integer> cells : List.of(List.of(0, 0), List.of(1, 0), List.of(-1), List.of(5))) {
      assertThat(backtrack(graph, ones, 2, cells, Deadline.never())).isEqualTo(Verdict.UNSOUND);
    }
    List<Integer> all = List.of(0, 1, 2, 3, 4);
    assertThat(backtrack(graph, ones, 3, all, Deadline.never())).isEqualTo(Verdict.SOUND);
    assertThat(backtrack(graph, ones, 4, all, Deadline.after(0))).isEqualTo(Verdict.OUT_OF_TIME);
    assertThat(backtrack(graph, ones, 64, all, Deadline.never())).isEqualTo(Verdict.UNSOUND);
    assertThat(backtrack(graph, ones, 65, all, Deadline.never())).isEqualTo(Verdict.OUT_OF_TIME);
    assertThat(backtrack(graph, Demand.uniform(5, 401), 3, all, Deadline.never()))
        .isEqualTo(Verdict.OUT_OF_TIME);
  }

  private static Verdict backtrack(
      Network network, Demand demand, int bound, List<Integer> cells, Deadline deadline) {
    SearchProof proof = new SearchProof(bound, List.of(), List.of(), cells);
    return CertificateChecker.check(network, demand, proof, deadline).verdict();
  }

  @Test
  void aSearchThatRunsOutOfTimeIsNeitherSoundNorUnsound() {
    Network graph = Fixtures.mycielski(4);
    Demand demand = Demand.uniform(graph.size(), 1);
    for (int bound : new int[] {4, 5}) {
      SearchProof proof = claiming(bound, graph, demand, new Random(1));
      assertThat(CertificateChecker.check(graph, demand, proof, Deadline.after(0)).verdict())
          .isEqualTo(Verdict.OUT_OF_TIME);
    }
  }
}
