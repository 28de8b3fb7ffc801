package dca.suite.backends.cli;

import dca.formulation.Formulation;
import dca.method.Planner;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.Entrant;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.campaign.Worker;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Provenance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The terms on which every solve of a campaign runs. */
final class CampaignOptions {
  @Heading("Each solve")
  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      split = ",",
      description = "From ${COMPLETION-CANDIDATES}. Default: all that apply.")
  List<Formulation> formulations = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      converter = Converters.Repeats.class,
      description =
          "How many seeds, up to 1000. Default: 1. More even out the luck of a single solve.")
  int seeds = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "For each solve. Default: 2 on the set ranking, and else 10.")
  double seconds = 10;

  @Option(
      names = "--threads",
      paramLabel = "N",
      split = ",",
      converter = Converters.Threads.class,
      description =
          "For each solve, up to "
              + Planner.MAX_THREADS
              + ". Each further number, as in 1,2, enters each solver that has threads again."
              + " Default: 1.")
  List<Integer> threads = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "MB",
      converter = Converters.FromOne.class,
      description = "For each solve. Default: 4096.")
  int megabytes = 4096;

  @Option(
      names = "--warm",
      description = "Start from the heuristic's plan, where the back end takes one.")
  boolean warm;

  List<Integer> threadCounts() {
    return threads.isEmpty() ? List.of(1) : threads.stream().distinct().sorted().toList();
  }

  /**
   * Each entrant by name, with its terms. One that has threads enters again for each further count.
   */
  Map<String, Worker.Terms> terms(List<Entrant> entrants) {
    Map<String, Worker.Terms> terms = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      for (int count : entrant.takesThreads() ? threadCounts() : threadCounts().subList(0, 1)) {
        String name =
            entrant.name() + (count == threadCounts().get(0) ? "" : "-" + count + "threads");
        Subcommand.require(
            terms.keySet().stream().noneMatch(name::equalsIgnoreCase),
            "two entrants are named '" + name + "'; rename one");
        terms.put(name, new Worker.Terms(entrant, seconds, count, warm));
      }
    }
    return terms;
  }

  /**
   * The campaign of these terms, on this machine.
   *
   * @param set the title of the library's set, if the problems are one
   */
  CampaignSettings settings(
      List<Problem> problems,
      Optional<String> set,
      Map<String, Worker.Terms> entrants,
      Map<String, String> versions,
      Map<String, String> unavailable) {
    Map<String, String> definitions = new LinkedHashMap<>();
    entrants.forEach(
        (name, terms) -> {
          Entrant entrant = terms.entrant();
          if (!name.equals(entrant.name())) {
            String solver = entrant.definition().isEmpty() ? entrant.name() : entrant.definition();
            definitions.put(name, solver + ", on " + terms.threads() + " threads");
          } else if (!entrant.definition().isEmpty()) {
            definitions.put(name, entrant.definition());
          }
        });
    return new CampaignSettings(
        CampaignSettings.digestsOf(problems),
        formulations.isEmpty()
            ? List.of(Formulation.values())
            : formulations.stream().distinct().toList(),
        versions,
        unavailable,
        seeds,
        seconds,
        threadCounts().get(0),
        warm,
        megabytes,
        Provenance.codeDigest(),
        Optional.of(true),
        Provenance.current(),
        Optional.of(definitions).filter(all -> !all.isEmpty()),
        set,
        Optional.of(CampaignSettings.Facts.of(problems)),
        Optional.empty());
  }
}
