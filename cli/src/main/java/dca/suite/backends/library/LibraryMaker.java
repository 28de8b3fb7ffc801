package dca.suite.backends.library;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.formulation.pattern.PatternSearch;
import dca.io.AtomicFile;
import dca.io.InstanceReader;
import dca.io.Json;
import dca.io.PlanFile;
import dca.method.ChannelAssigner;
import dca.method.Planner;
import dca.method.StepResult;
import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.suite.common.command.SideFiles;
import dca.suite.common.system.Progress;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Writes the library from its {@link Rules}, with the best plan and proof that our methods find for
 * each instance.
 */
public final class LibraryMaker {
  /** The version of the sets. Raise it whenever a released one changes. */
  private static final int VERSION = 1;

  /** The time for each instance. All but the open ones take far less. */
  private static final double SECONDS = 30;

  /** A pattern model of more columns than this only measures how fast a solver reads it. */
  private static final int MOST_PATTERNS = 20_000;

  /**
   * The set "standard" is chosen by these numbers of cells alone, so that no solver has a say in
   * it.
   */
  private static final int FEWEST_STANDARD_CELLS = 16;

  private static final int MOST_STANDARD_CELLS = 36;

  private LibraryMaker() {}

  /** All that {@link #write} writes. */
  public static List<SideFiles> contents(Path folder) {
    List<SideFiles> files = new ArrayList<>();
    files.add(SideFiles.of(folder.resolve(Library.INDEX), SideFiles.json("version")));
    for (Rules.Draft draft : Rules.all()) {
      files.add(SideFiles.of(folder.resolve(draft.file()), SideFiles.ANY));
      files.add(SideFiles.of(planOf(draft, folder), SideFiles.json("instance")));
    }
    return files;
  }

  private static Path planOf(Rules.Draft draft, Path folder) {
    return folder.resolve("plans").resolve(draft.name() + ".json");
  }

  /** Writes every instance, its plan and the index. */
  public static void write(Path folder) {
    List<Library.Entry> entries =
        Progress.inParallel("Instances", Rules.all(), draft -> solved(draft, folder));
    AtomicFile.write(
        folder.resolve(Library.INDEX),
        Json.versioned(Library.FORMAT_VERSION)
            .putAll(new Library.Index(VERSION, sets(entries), entries))
            .toString());
  }

  static Map<String, List<String>> sets(List<Library.Entry> entries) {
    Function<Predicate<Library.Entry>, List<String>> chosen =
        test -> entries.stream().filter(test).map(Library.Entry::name).toList();
    Map<String, List<String>> sets = new LinkedHashMap<>();
    sets.put("quick", chosen.apply(entry -> entry.family().equals("corners")));
    sets.put("standard", chosen.apply(LibraryMaker::isStandard));
    sets.put("numerics", chosen.apply(entry -> entry.family().equals("numerics")));
    sets.put("open", chosen.apply(entry -> entry.family().equals("open")));
    sets.put("all", chosen.apply(entry -> !RadioRules.FAMILIES.contains(entry.family())));
    sets.put("radio", chosen.apply(entry -> RadioRules.FAMILIES.contains(entry.family())));
    return sets;
  }

  private static boolean isStandard(Library.Entry entry) {
    int free = entry.cells() - entry.held().map(held -> held.cells().size()).orElse(0);
    return !Set.of("corners", "numerics", "open").contains(entry.family())
        && !RadioRules.FAMILIES.contains(entry.family())
        && (entry.held().isPresent() || free >= FEWEST_STANDARD_CELLS)
        && free <= MOST_STANDARD_CELLS;
  }

  private static Library.Entry solved(Rules.Draft draft, Path folder) {
    AtomicFile.write(folder.resolve(draft.file()), draft.text());
    Instance instance = InstanceReader.read(folder.resolve(draft.file()));
    Planner planner = Planner.of(request -> assign(draft, request));
    List<StepResult> results = planner.solve(instance);
    AtomicFile.write(
        planOf(draft, folder),
        PlanFile.writeNamed(
            instance, draft.held().isPresent() ? "locality" : "exact", "highs", results));
    Solution best = results.get(0).solution();
    Demand demand = instance.steps().get(0);
    return new Library.Entry(
        draft.name(),
        draft.family(),
        draft.file(),
        demand.size(),
        demand.total(),
        formulations(draft, instance.network(), demand),
        best.channels(),
        best.bound().proven(),
        draft.held());
  }

  /**
   * A locality model takes the bound of the whole problem, since holding cells can only cost
   * channels.
   */
  private static ChannelAssigner.Answer assign(Rules.Draft draft, ChannelAssigner.Request request) {
    Backend highs = new HighsBackend();
    Network network = request.network();
    Solution free =
        ExactSolver.solve(
            network, request.demand(), highs, SolveOptions.until(Deadline.after(SECONDS)));
    Plan plan =
        draft
            .held()
            .map(
                held ->
                    MipSolve.improveKeeping(
                        network,
                        request.demand(),
                        held.start(),
                        held.cells().stream().mapToInt(Integer::intValue).toArray(),
                        true,
                        highs,
                        SolveOptions.until(Deadline.after(SECONDS))))
            .orElse(free.plan());
    return ChannelAssigner.Answer.of(new Solution(plan, free.bound(), false));
  }

  private static List<Formulation> formulations(Rules.Draft draft, Network network, Demand demand) {
    if (draft.held().isPresent()) {
      return List.of(Formulation.PRINTED);
    }
    // The pattern model has only coefficients of 1, so it cannot test a solver's numerics.
    boolean patterns =
        draft.family().equals("corners")
            || (!draft.family().equals("numerics")
                && PatternSearch.allMaximal(
                        network, demand.activeCells(), MOST_PATTERNS, Deadline.never())
                    .isPresent());
    return patterns
        ? List.of(Formulation.values())
        : List.of(Formulation.PRINTED, Formulation.STRENGTHENED);
  }
}
