package dca.method;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.mip.Backend;
import dca.network.Network;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.plan.Solution;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs an assigner over the steps of an instance. It numbers each plan's channels to keep as much
 * of the step before as possible, and checks the plan before anyone sees it. Not thread-safe.
 */
public final class Planner {
  /** Each thread has a search of its own in memory, and few machines have more cores. */
  public static final int MAX_THREADS = 256;

  private final Function<Options, ChannelAssigner> factory;

  /** Empty for an assigner that holds its own options. */
  private final Optional<Method> method;

  private final Map<Class<? extends Goal>, Goal> goalsByKind = new HashMap<>();
  private final Set<Options.Name> given = EnumSet.noneOf(Options.Name.class);
  private Optional<Double> timeLimit = Optional.empty();
  private Optional<Long> iterations = Optional.empty();
  private Optional<Backend> backend = Optional.empty();
  private Policy policy = Policy.MEDIAN;
  private Formulation formulation = Formulation.PRINTED;
  private int maxLocality = Integer.MAX_VALUE;
  private int threads = 1;
  private int seed;
  private Consumer<String> notices = notice -> {};
  private Deadline stop = Deadline.never();
  private ChannelAssigner.Progress progress = (channels, bound) -> {};
  private String backendName = "none";

  /** A planner for a named method, with its default limits and the automatic back end. */
  public Planner(Method method) {
    this(method::assigner, Optional.of(method));
  }

  private Planner(Function<Options, ChannelAssigner> factory, Optional<Method> method) {
    this.factory = factory;
    this.method = method;
  }

  /**
   * A planner for any assigner. The assigner holds its own options, so only the goal, {@link
   * #notices}, {@link #progress}, {@link #timeLimit} and {@link #stopAt} apply.
   */
  public static Planner of(ChannelAssigner assigner) {
    return new Planner(options -> assigner, Optional.empty());
  }

  private Planner given(Options.Name option) {
    given.add(option);
    return this;
  }

  /** Sets who hears of a fallback, or of a solver's false bound. By default nobody does. */
  public Planner notices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /** Sets who hears of each step's channels and bound as they improve. Values may repeat. */
  public Planner progress(ChannelAssigner.Progress listener) {
    progress = listener;
    return this;
  }

  /** Sets the MIP back end. */
  public Planner backend(Backend value) {
    backend = Optional.of(value);
    return given(Options.Name.BACKEND);
  }

  /** Sets the time for each step. */
  public Planner timeLimit(double value) {
    timeLimit = Optional.of(value);
    return this;
  }

  /** Sets a deadline for all the work. Once it ends, each step returns the best it has. */
  public Planner stopAt(Deadline value) {
    stop = value;
    return this;
  }

  /** Sets the heuristic method's policy. */
  public Planner policy(Policy value) {
    policy = value;
    return given(Options.Name.POLICY);
  }

  /** Sets the model that the CIP method solves. */
  public Planner formulation(Formulation value) {
    formulation = value;
    return given(Options.Name.FORMULATION);
  }

  /** Limits the search's iterations in place of its default time, which makes a run repeatable. */
  public Planner iterations(long value) {
    iterations = Optional.of(value);
    return given(Options.Name.ITERATIONS);
  }

  /** Sets the largest g that the locality method tries. */
  public Planner maxLocality(int value) {
    maxLocality = value;
    return given(Options.Name.MAX_LOCALITY);
  }

  /** Sets the threads of the search and the back end, from 1 to {@link #MAX_THREADS}. */
  public Planner threads(int value) {
    if (value < 1 || value > MAX_THREADS) {
      throw new IllegalArgumentException(
          "the threads must be from 1 to the limit of " + MAX_THREADS + ", not " + value);
    }
    threads = value;
    return given(Options.Name.THREADS);
  }

  /** Sets the seed of the search and the back end. */
  public Planner seed(int value) {
    seed = value;
    return given(Options.Name.SEED);
  }

  /** Sets the goal. It replaces an earlier goal of its kind, and excludes any other kind. */
  public Planner goal(Goal value) {
    goalsByKind.put(value.getClass(), value);
    return this;
  }

  /**
   * The goal that was set. The default is the fewest channels, and for {@link Method#AUTO} then the
   * fewest moves.
   *
   * @throws IllegalArgumentException if goals of two kinds were set; a solve throws the same
   */
  public Goal goal() {
    if (goalsByKind.size() > 1) {
      throw new IllegalArgumentException(
          "spare channels, no reassignments and a fixed number of channels exclude each other;"
              + " choose one");
    }
    Goal usual =
        method.equals(Optional.of(Method.AUTO)) ? Goal.spareChannels(0) : Goal.fewestChannels();
    return goalsByKind.values().stream().findAny().orElse(usual);
  }

  /** Sets the goal {@link Goal#spareChannels}. */
  public Planner spare(int value) {
    return goal(Goal.spareChannels(value));
  }

  /** Sets the goal {@link Goal#noReassignments}. */
  public Planner noReassignments() {
    return goal(Goal.noReassignments());
  }

  /** Sets the goal {@link Goal#mostServed}. */
  public Planner channels(int value) {
    return goal(Goal.mostServed(value));
  }

  /** The options that were set and that the method does not take, such as "max-locality". */
  public List<String> ignoredOptions() {
    Set<Options.Name> ignored = EnumSet.copyOf(given);
    method.ifPresent(named -> ignored.removeAll(named.takes));
    if (goal().searches()) {
      ignored.remove(Options.Name.SEED);
    }
    return ignored.stream().map(Options.Name::toString).toList();
  }

  /** The back end that served the solves so far, or "none". */
  public String backendName() {
    return backendName;
  }

  /** Solves every step. */
  public List<StepResult> solve(Instance instance) {
    return solve(instance, 0, instance.steps().size() - 1, result -> {});
  }

  /** Solves the steps from first to last, both included, and tells {@code solved} of each. */
  public List<StepResult> solve(
      Instance instance, int first, int last, Consumer<StepResult> solved) {
    Goal goal = goal();
    Stopwatch began = new Stopwatch();
    Solver solver =
        new Solver(backend.orElseGet(() -> Backends.named(Backends.AUTO, notices)), threads, seed);
    Options options = new Options(timeLimit, iterations, policy, formulation, maxLocality, solver);
    ChannelAssigner assigner = factory.apply(options);
    // The steps solved alone are only a start, which nobody sees. Ours need no check of their own.
    Function<Numbered, Solution> start =
        method.isPresent() ? Numbered::solution : step -> checked(step).solution();
    int lastAlone = goal.shareAlone() > 0 ? instance.steps().size() - 1 : -1;
    List<Solution> alone =
        run(
            assigner,
            options,
            goal.shareAlone(),
            new Steps(instance, 0, lastAlone),
            start,
            unheard -> {});
    Goal.Series series = new Goal.Series(instance, options, stop, began, alone);
    return run(
        goal.assigner(assigner, series),
        options,
        1,
        new Steps(instance, first, last),
        Planner::checked,
        solved);
  }

  private record Steps(Instance instance, int first, int last) {}

  /** An answer with its solution numbered to follow the step before. */
  private record Numbered(int step, Request request, Answer answer, Solution solution) {}

  /**
   * Runs an assigner with a share of the time limit that was set, which {@code finish} counts
   * towards.
   */
  private <T> List<T> run(
      ChannelAssigner assigner,
      Options options,
      double share,
      Steps steps,
      Function<Numbered, T> finish,
      Consumer<T> solved) {
    List<T> results = new ArrayList<>();
    Network network = steps.instance().network();
    OptionalInt spectrum = goal().spectrum();
    double keptSeconds =
        method
            .filter(named -> !named.isProgram())
            .map(named -> named.secondsPerStep(options))
            .orElse(Double.POSITIVE_INFINITY);
    Optional<Plan> previous = Optional.empty();
    for (int step = assigner.needsPreviousPlan() ? 0 : steps.first();
        step <= steps.last();
        step++) {
      StepClock clock = new StepClock(keptSeconds);
      Demand demand = steps.instance().steps().get(step);
      Deadline deadline = clock.forMethod(stop.atMost(share * options.seconds()), network, demand);
      Deadline forMethod =
          assigner.numbersChannels() ? deadline : StepClock.beforeRenumbering(deadline, previous);
      Request request =
          new Request(network, demand, previous, forMethod, notices, spectrum, progress);
      Numbered numbered =
          numbered(step, request, assigner.assign(request), assigner.numbersChannels(), deadline);
      T result = finish.apply(numbered);
      clock.lateness(step).ifPresent(notices);
      previous = Optional.of(numbered.solution().plan());
      if (step >= steps.first()) {
        results.add(result);
        solved.accept(result);
      }
    }
    return results;
  }

  private Numbered numbered(
      int step, Request request, Answer answer, boolean numbered, Deadline deadline) {
    Solution solution = answer.solution();
    backendName = answer.backend().orElse(backendName);
    if (solution.solverRefuted()) {
      notices.accept(
          ("Step %s: %s stated a lower bound above a checked plan of %s channels, so it is wrong"
                  + " here. The bound given is proven without it.")
              .formatted(step, backendName, solution.channels()));
    }
    Plan found = solution.plan();
    int highest = Math.max(found.channels(), request.spectrum().orElse(0));
    Plan plan =
        request
            .previous()
            .filter(before -> !numbered)
            .map(before -> Relabelling.closestWithin(before, found, highest, deadline))
            .orElse(found);
    return new Numbered(
        step, request, answer, new Solution(plan, solution.bound(), solution.solverRefuted()));
  }

  private static StepResult checked(Numbered numbered) {
    Request request = numbered.request();
    Answer answer = numbered.answer();
    Plan plan = numbered.solution().plan();
    Demand required = request.goal().demandToMeet(request.demand(), plan, answer.details());
    return new StepResult(
        numbered.step(),
        numbered.solution(),
        PlanChecker.check(request.network(), required, plan).requireValid(),
        request.previous().stream()
            .mapToInt(before -> Relabelling.reassignments(before, plan))
            .findFirst(),
        answer.locality(),
        answer.details());
  }
}
