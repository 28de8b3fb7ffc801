package dca.method;

import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.mip.Backend;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * Runs an assigner over the steps of an instance. It numbers each plan's channels to keep as much
 * of the step before as possible, and checks the plan before anyone sees it. Not thread-safe.
 */
@API(status = API.Status.STABLE)
public final class Planner {
  /** Each thread has a search of its own in memory, and few machines have more cores. */
  public static final int MAX_THREADS = 256;

  private final Function<Settings, ChannelAssigner> factory;
  private final Goal defaultGoal;
  private final Map<Class<? extends Goal>, Goal> goalsByKind = new HashMap<>();
  private final Settings settings = new Settings();
  private Deadline stop = Deadline.never();
  private ChannelAssigner.Progress progress = (channels, bound) -> {};
  private String backendName = "none";

  /** A planner for a named method, with its default limits and the automatic back end. */
  public Planner(Method method) {
    this(method.factory, method.defaultGoal());
  }

  private Planner(Function<Settings, ChannelAssigner> factory, Goal defaultGoal) {
    this.factory = factory;
    this.defaultGoal = defaultGoal;
  }

  /**
   * A planner for any assigner. The assigner holds its own options, so only the goal, {@link
   * #notices}, {@link #progress}, {@link #timeLimit} and {@link #stopAt} apply.
   */
  public static Planner of(ChannelAssigner assigner) {
    return new Planner(
        settings -> {
          settings.timeLimit.markUsed();
          return assigner;
        },
        Goal.fewestChannels());
  }

  /** Sets who hears of a fallback, or of a solver's false bound. By default nobody does. */
  public Planner notices(Consumer<String> listener) {
    settings.listen(listener);
    return this;
  }

  /** Sets who hears of each step's channels and bound as they improve. Values may repeat. */
  public Planner progress(ChannelAssigner.Progress listener) {
    progress = listener;
    return this;
  }

  /** Sets the MIP back end. */
  public Planner backend(Backend value) {
    settings.backend.set(value);
    return this;
  }

  /** Sets the time for each step. */
  public Planner timeLimit(double value) {
    settings.timeLimit.set(value);
    return this;
  }

  /** Sets a deadline for all the work. Once it ends, each step returns the best it has. */
  public Planner stopAt(Deadline value) {
    stop = value;
    return this;
  }

  /** Sets the heuristic method's policy. */
  public Planner policy(Policy value) {
    settings.policy.set(value);
    return this;
  }

  /** Sets the model that the CIP method solves. */
  public Planner formulation(Formulation value) {
    settings.formulation.set(value);
    return this;
  }

  /** Limits the search's iterations in place of its default time, which makes a run repeatable. */
  public Planner iterations(long value) {
    settings.iterations.set(value);
    return this;
  }

  /** Sets the largest g that the locality method tries. */
  public Planner maxLocality(int value) {
    settings.maxLocality.set(value);
    return this;
  }

  /** Sets the threads of the search and the back end, from 1 to {@link #MAX_THREADS}. */
  public Planner threads(int value) {
    if (value < 1 || value > MAX_THREADS) {
      throw new IllegalArgumentException(
          "the threads must be from 1 to the limit of " + MAX_THREADS + ", not " + value);
    }
    settings.threads.set(value);
    return this;
  }

  /** Sets the seed of the search and the back end. */
  public Planner seed(int value) {
    settings.seed.set(value);
    return this;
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
    return goalsByKind.values().stream().findAny().orElse(defaultGoal);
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
    goal().markOptions(settings);
    // An assigner takes its options as it is built.
    requireNonNull(factory.apply(settings));
    return settings.ignored();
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
    ChannelAssigner method = factory.apply(settings);
    DoubleFunction<List<Solution>> solvedAlone =
        share ->
            run(method, share, instance, 0, instance.steps().size() - 1, result -> {}).stream()
                .map(StepResult::solution)
                .toList();
    Goal.Series series = new Goal.Series(instance, settings, stop, solvedAlone);
    return run(goal.assigner(method, series), 1, instance, first, last, solved);
  }

  /** Runs an assigner with a share of the time limit that was set. */
  private List<StepResult> run(
      ChannelAssigner assigner,
      double share,
      Instance instance,
      int first,
      int last,
      Consumer<StepResult> solved) {
    List<StepResult> results = new ArrayList<>();
    OptionalInt spectrum = goal().spectrum();
    Optional<Plan> previous = Optional.empty();
    for (int step = assigner.needsPreviousPlan() ? 0 : first; step <= last; step++) {
      StepClock clock = new StepClock(settings.keptSeconds());
      Demand demand = instance.steps().get(step);
      Deadline deadline =
          clock.forMethod(
              settings.timeLimit.peek().map(seconds -> stop.atMost(share * seconds)).orElse(stop),
              instance.network(),
              demand);
      Deadline forMethod =
          assigner.numbersChannels() ? deadline : StepClock.beforeRenumbering(deadline, previous);
      Request request =
          new Request(
              instance.network(),
              demand,
              previous,
              forMethod,
              settings::notice,
              spectrum,
              progress);
      StepResult result =
          finished(step, request, assigner.assign(request), assigner.numbersChannels(), deadline);
      clock.lateness(step).ifPresent(settings::notice);
      previous = Optional.of(result.solution().plan());
      if (step >= first) {
        results.add(result);
        solved.accept(result);
      }
    }
    return results;
  }

  /** Relabels and checks an answer. */
  private StepResult finished(
      int step, Request request, Answer answer, boolean numbered, Deadline deadline) {
    Solution solution = answer.solution();
    backendName = answer.backend().orElse(backendName);
    if (solution.solverRefuted()) {
      settings.notice(
          ("Step %s: %s stated a lower bound above a checked plan of %s channels, so it is wrong"
                  + " here. The bound given is proven without it.")
              .formatted(step, backendName, solution.channels()));
    }
    Optional<Plan> previous = request.previous();
    Plan found = solution.plan();
    int highest = Math.max(found.channels(), request.spectrum().orElse(0));
    Plan plan =
        previous
            .filter(before -> !numbered)
            .map(before -> Relabelling.closestWithin(before, found, highest, deadline))
            .orElse(found);
    Demand required = request.goal().demandToMeet(request.demand(), plan, answer.details());
    return new StepResult(
        step,
        new Solution(plan, solution.bound(), solution.solverRefuted()),
        PlanChecker.check(request.network(), required, plan).requireValid(),
        previous.stream().mapToInt(before -> Relabelling.reassignments(before, plan)).findFirst(),
        answer.locality(),
        answer.details());
  }
}
