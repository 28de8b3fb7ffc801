package dca.suite.backends.campaign;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.formulation.ModelTooLargeException;
import dca.io.internal.json.JsonText;
import dca.mip.Backend;
import dca.mip.BackendUnavailableException;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.gurobi.GurobiBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.suite.backends.campaign.Outcome.Status;
import dca.suite.common.inputs.ShuffledModel;
import dca.suite.common.system.Linux;
import dca.suite.common.system.ProcessFamily;
import dca.suite.common.system.Processes;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves one job after another for one entrant, in the process that {@link WorkerPool} starts. */
public final class Worker implements UnaryOperator<String> {
  /** A tiny problem, on which a worker warms up and an entrant is tried. */
  static final Problem TRIAL =
      new Problem("trial", Network.squareGrid(1, 3, Radio.PAPER), Demand.of(1, 1, 1));

  /**
   * The MB that earlier solves may leave behind, and so add to a later one's figure. A worker that
   * holds more is replaced.
   */
  private static final double MOST_LEFT_OVER = 20;

  /** After this many rounds on a 4×4 grid, the JIT has compiled the code that builds models. */
  private static final int WARM_UP_ROUNDS = 10;

  /**
   * What all solves of an entrant share.
   *
   * @param entrant the solver
   * @param seconds the time limit
   * @param threads the solver's threads
   * @param warm whether it starts from a plan
   */
  public record Terms(Entrant entrant, double seconds, int threads, boolean warm) {}

  /**
   * What a worker says of a solve.
   *
   * @param outcome how it ended
   * @param version what the solver says of itself
   * @param unavailable whether the solver could not start, as when its licence is in use
   * @param spent whether the worker must be replaced
   */
  record Answer(Outcome outcome, String version, boolean unavailable, boolean spent) {
    static Answer without(Status status, @Nullable String note, boolean unavailable) {
      return new Answer(Outcome.without(status, String.valueOf(note)), "", unavailable, false);
    }
  }

  private final Map<String, Problem> byDigest = new HashMap<>();
  private final Terms terms;
  private final double freshMegabytes;

  /** Warms up, so that the first solve is no slower than a later one. */
  public Worker(List<Problem> problems, Terms terms) {
    Stream.concat(problems.stream(), Stream.of(TRIAL))
        .forEach(each -> byDigest.put(each.digest(), each));
    this.terms = terms;
    Problem grid =
        new Problem("grid", Network.squareGrid(4, 4, Radio.PAPER), Demand.uniform(16, 1));
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (Formulation each : Formulation.values()) {
        new ShuffledModel(grid.encode(each, grid.start()).model(), round);
        if (terms.entrant() instanceof Entrant.BuiltIn) {
          Processes.inScratchFolder(scratch -> attempt(TRIAL, each, 0, terms, scratch));
        }
      }
    }
    freshMegabytes = tidyUp();
  }

  /** The request for a solve of the problem with a digest. */
  static String request(String digest, Formulation formulation, int seed) {
    return digest + " " + formulation.name() + " " + seed;
  }

  @Override
  public String apply(String request) {
    String[] words = request.split(" ", -1);
    Problem problem = byDigest.get(words[0]);
    Answer answer =
        problem == null
            ? Answer.without(Status.FAILED, "its file has changed since the campaign began", false)
            : Processes.inScratchFolder(
                scratch ->
                    attempt(
                        problem,
                        Formulation.valueOf(words[1]),
                        Integer.parseInt(words[2]),
                        terms,
                        scratch));
    boolean spent = tidyUp() > freshMegabytes + MOST_LEFT_OVER;
    return JsonText.of(new Answer(answer.outcome(), answer.version(), answer.unavailable(), spent));
  }

  /**
   * Leaves no process, licence or garbage for the next solve, and returns the memory that is still
   * held.
   */
  private static double tidyUp() {
    ProcessFamily.killDescendants(any -> true);
    GurobiBackend.freeLicences();
    Linux.restartPeakMemory();
    return Processes.peakMegabytes(ProcessHandle.current().pid());
  }

  /** A solve's answer, also where it ends in an error. */
  static Answer attempt(
      Problem problem, Formulation formulation, int seed, Terms terms, Path scratch) {
    try {
      Backend backend = terms.entrant().open(terms.seconds(), scratch);
      return new Answer(
          solve(problem, formulation, seed, backend, terms), backend.version(), false, false);
    } catch (BackendUnavailableException e) {
      return e.tooLarge()
          ? Answer.without(Status.TOO_LARGE, e.reason(), false)
          : Answer.without(Status.FAILED, e.getMessage(), true);
    } catch (ModelTooLargeException e) {
      return Answer.without(Status.TOO_LARGE, e.getMessage(), false);
    } catch (SolutionFile.Misstatement e) {
      return Answer.without(Status.INVALID_PLAN, e.getMessage(), false);
    } catch (RuntimeException | UnsatisfiedLinkError e) {
      return Answer.without(Status.FAILED, e.getMessage(), false);
    }
  }

  private static Outcome solve(
      Problem problem, Formulation formulation, int seed, Backend backend, Terms terms) {
    // Taking a licence and finding f_max are not timed.
    backend.version();
    formulation.requireFits(problem.network(), problem.demand());
    Plan start = problem.start();
    Deadline deadline = Deadline.after(terms.seconds());
    Encoding encoding = problem.encode(formulation, start);
    ShuffledModel shuffled = new ShuffledModel(encoding.model(), seed);
    SolveOptions options =
        new SolveOptions(
            deadline,
            terms.threads(),
            seed,
            terms.warm() ? shuffled.shuffled(encoding.encode(start)) : null);
    double building = deadline.elapsedSeconds();
    MipResult result = backend.solve(shuffled.model(), options);
    Optional<double[]> values = result.values().map(shuffled::restored);
    values.ifPresent(found -> requireWithinBounds(encoding.model(), found));
    return new Outcome(
        Status.valueOf(result.status().name()),
        "",
        values.map(encoding::decode),
        values.map(encoding.model()::objective).orElse(Double.NaN),
        Double.isFinite(result.bound()) ? result.bound() : Double.NaN,
        building,
        result.seconds(),
        result.nodes().stream().asDoubleStream().findFirst().orElse(Double.NaN),
        // An outside solver has gone by now, and this process's memory says nothing of its own.
        backend instanceof CommandSolver
            ? Double.NaN
            : Processes.peakMegabytes(ProcessHandle.current().pid()),
        result.trace().stream()
            .map(point -> new MipResult.Incumbent(building + point.seconds(), point.objective()))
            .toList());
  }

  /** The checker judges the plan, but cannot see whether held cells have kept their channels. */
  private static void requireWithinBounds(Model model, double[] values) {
    for (int index = 0; index < values.length; index++) {
      Model.Variable column = model.variables().get(index);
      if (Math.rint(values[index]) < column.lower() || Math.rint(values[index]) > column.upper()) {
        throw new SolutionFile.Misstatement(
            "its value of " + column.name() + " is outside that variable's bounds");
      }
    }
  }
}
