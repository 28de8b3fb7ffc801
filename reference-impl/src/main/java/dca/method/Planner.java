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
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Runs an assigner over the steps of an instance. It numbers each plan's channels to keep as much
 * of the step before as possible, and checks the plan before anyone sees it. Not thread-safe.
 */
@API(status = API.Status.STABLE)
public final class Planner {
  private final Function<Settings, ChannelAssigner> factory;
  private final boolean movesFewCalls;
  private final Settings settings = new Settings();
  private Deadline stop = Deadline.never();
  private ChannelAssigner.Progress progress = (channels, bound) -> {};
  private String backendName = "none";
  private OptionalInt spare = OptionalInt.empty();
  private OptionalInt spectrum = OptionalInt.empty();
  private boolean noReassignments;

  /** A planner for a named method, with its default limits and the automatic back end. */
  public Planner(Method method) {
    factory = method.factory;
    movesFewCalls = method.movesFewCalls();
  }

  private Planner(Function<Settings, ChannelAssigner> factory) {
    this.factory = factory;
    movesFewCalls = false;
  }

  /**
   * A planner for any assigner. That holds its own options, so of the setters only {@link
   * #notices}, {@link #progress}, {@link #timeLimit}, {@link #stopAt}, {@link #spare}, {@link
   * #noReassignments} and {@link #channels} apply.
   */
  public static Planner of(ChannelAssigner assigner) {
    return new Planner(
        settings -> {
          settings.timeLimit.markUsed();
          return assigner;
        });
  }

  /** Sets who hears of a fallback, or of a solver's false bound. By default nobody does. */
  public Planner notices(Consumer<String> listener) {
    settings.listen(listener);
    return this;
  }

  /**
   * Sets who hears of each step's plan and bound as they improve, perhaps of the same ones again.
   */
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

  /** Sets the threads of the search and the back end. */
  public Planner threads(int value) {
    settings.threads.set(value);
    return this;
  }

  /** Sets the seed of the search and the back end. */
  public Planner seed(int value) {
    settings.seed.set(value);
    return this;
  }

  /** Allows so many channels above each step's best, and moves as few calls as it can with them. */
  public Planner spare(int value) {
    spare = atLeast(0, value, "the spare channels");
    return this;
  }

  /** Plans the whole series so that no call moves, with few channels summed over the steps. */
  public Planner noReassignments() {
    noReassignments = true;
    return this;
  }

  /**
   * Allows only the channels 1 to C, and serves the most demand on them. Each result's {@link
   * Details#shortfall} says what is left out.
   */
  public Planner channels(int value) {
    spectrum = atLeast(1, value, "the channels");
    return this;
  }

  private static OptionalInt atLeast(int least, int value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(what + " must be " + least + " or more, not " + value);
    }
    return OptionalInt.of(value);
  }

  /** The options that were set and that the method does not take, such as "max-locality". */
  public List<String> ignoredOptions() {
    // An assigner takes its options as it is built.
    requireNonNull(assigner());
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
    ChannelAssigner assigner = assigner();
    return run(
        noReassignments ? withoutMoves(assigner, instance) : assigner,
        instance,
        first,
        last,
        solved);
  }

  private ChannelAssigner assigner() {
    if (Stream.of(spare.isPresent(), spectrum.isPresent(), noReassignments)
            .filter(set -> set)
            .count()
        > 1) {
      throw new IllegalArgumentException(
          "spare channels, no reassignments and a fixed number of channels exclude each other;"
              + " choose one");
    }
    ChannelAssigner assigner = factory.apply(settings);
    if (noReassignments) {
      settings.seed.markUsed();
      settings.timeLimit.markUsed();
      return assigner;
    }

    if (spare.isEmpty() && (!movesFewCalls || spectrum.isPresent())) {
      return assigner;
    }
    double seconds =
        settings.timeLimit.or(
            movesFewCalls ? SearchAssigner.DEFAULT_SECONDS : Double.POSITIVE_INFINITY);
    return new FewMovesAssigner(assigner, spare.orElse(0), seconds, settings.seed.or(0));
  }

  /**
   * Solves each step on its own for its bound. The series may then take as long as all steps might.
   */
  private ChannelAssigner withoutMoves(ChannelAssigner assigner, Instance instance) {
    int steps = instance.steps().size();
    List<Solution> alone =
        run(assigner, instance, 0, steps - 1, result -> {}).stream()
            .map(StepResult::solution)
            .toList();
    Deadline deadline = stop.atMost(steps * settings.timeLimit.or(SearchAssigner.DEFAULT_SECONDS));
    return new NoMovesAssigner(instance, alone, settings.seed.or(0), deadline);
  }

  private List<StepResult> run(
      ChannelAssigner assigner,
      Instance instance,
      int first,
      int last,
      Consumer<StepResult> solved) {
    List<StepResult> results = new ArrayList<>();
    Optional<Plan> previous = Optional.empty();
    for (int step = assigner.needsPreviousPlan() ? 0 : first; step <= last; step++) {
      StepClock clock = new StepClock(settings.keptSeconds());
      Demand demand = instance.steps().get(step);
      Deadline deadline =
          clock.forMethod(
              settings.timeLimit.peek().map(stop::atMost).orElse(stop), instance.network(), demand);
      Request request =
          new Request(
              instance.network(), demand, previous, deadline, settings::notice, spectrum, progress);
      StepResult result =
          finished(step, request, assigner.assign(request), assigner.numbersChannels());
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
  private StepResult finished(int step, Request request, Answer answer, boolean numbered) {
    Solution solution = answer.solution();
    backendName = answer.backend().orElse(backendName);
    if (solution.solverRefuted()) {
      settings.notice(
          "Step "
              + step
              + ": "
              + backendName
              + " stated a lower bound above a checked plan of "
              + solution.channels()
              + " channels, so it is wrong here. The bound given is proven without it.");
    }
    Optional<Plan> previous = request.previous();
    Plan found = solution.plan();
    Plan plan =
        previous
            .filter(before -> !numbered)
            .map(
                before ->
                    Relabelling.closestWithin(
                        before, found, Math.max(found.channels(), spectrum.orElse(0))))
            .orElse(found);
    return new StepResult(
        step,
        new Solution(plan, solution.bound(), solution.solverRefuted()),
        PlanChecker.check(request.network(), served(request, plan, answer), plan).requireValid(),
        previous.stream().mapToInt(before -> Relabelling.reassignments(before, plan)).findFirst(),
        answer.locality(),
        answer.details());
  }

  /** The demand that a plan must meet: all of it, or on a fixed spectrum what it says it serves. */
  private static Demand served(Request request, Plan plan, Answer answer) {
    Demand demand = request.demand();
    if (request.spectrum().isEmpty()) {
      return demand;
    }
    int channels = request.spectrum().getAsInt();
    int unserved = Shortfall.unserved(demand, plan);
    if (plan.highestChannel() > channels
        || answer.details().shortfall().stream()
            .noneMatch(said -> said.unserved() == unserved && said.bound() <= unserved)) {
      throw new IllegalStateException(
          "a method did not keep to "
              + channels
              + " channels, or misstated what it leaves unserved");
    }
    return Shortfall.served(demand, plan);
  }
}
