package dca.suite.backends.campaign;

import com.fasterxml.jackson.annotation.JsonProperty;
import dca.formulation.Formulation;
import dca.io.Json;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.suite.common.system.Provenance;
import dca.suite.common.system.Redaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/**
 * All that defines a campaign. Each solve is stamped with its {@link #digest}.
 *
 * @param problems each problem's name and digest, in order
 * @param formulations the models
 * @param backends each back end that runs, with its version
 * @param notRun each back end that was wanted but is unavailable, with the reason
 * @param seeds how many seeds, from 0
 * @param seconds each solve's time limit, building included
 * @param threads each solve's threads
 * @param warm whether solves start from the heuristic's plan
 * @param megabytes each solve's memory limit
 * @param code a digest of our code
 * @param warmWorkers present if the solves were timed in JVMs that had started, which 1.1.0 and
 *     earlier did not do
 * @param provenance where the campaign was begun
 * @param entrants the definition of each entrant that is not a back end with its default parameters
 * @param set the library's set with its version, if the problems are one
 * @param facts what the report and the list of solves need of each problem
 * @param digests what the entrants' whole definitions gave, once those are cut for storing
 */
public record CampaignSettings(
    @JsonProperty("instances") Map<String, String> problems,
    List<Formulation> formulations,
    Map<String, String> backends,
    Map<String, String> notRun,
    int seeds,
    @JsonProperty("timeLimit") double seconds,
    int threads,
    @JsonProperty("warmStart") boolean warm,
    @JsonProperty("memoryLimitMb") int megabytes,
    String code,
    Optional<Boolean> warmWorkers,
    Provenance provenance,
    Optional<Map<String, String>> entrants,
    Optional<String> set,
    Optional<Map<String, Facts>> facts,
    Optional<Digests> digests) {
  /** Refuses settings that no campaign has. */
  public CampaignSettings {
    Validate.inclusiveBetween(1, 1000, seeds, "'seeds' is from 1 to 1000");
    Validate.inclusiveBetween(1, 1024, threads, "'threads' is from 1 to 1024");
    Validate.isTrue(megabytes > 0, "'memoryLimitMb' is at least 1");
  }

  /**
   * What tells campaigns apart whose commands differ only in what is not stored.
   *
   * @param campaign the campaign's {@link #digest}
   * @param entrants a digest of each entrant's definition
   * @param joined the digest of each later command that ran in the folder, with the entrants that
   *     it added
   */
  public record Digests(
      String campaign, Map<String, String> entrants, Optional<Map<String, List<String>>> joined) {}

  /**
   * A problem in brief.
   *
   * @param family the kind of network
   * @param cells its cells
   * @param calls its total demand
   * @param formulations those that apply to it
   */
  public record Facts(String family, int cells, int calls, List<Formulation> formulations) {
    /** The facts of each problem, by name. */
    public static Map<String, Facts> of(List<Problem> problems) {
      Map<String, Facts> facts = new LinkedHashMap<>();
      for (Problem each : problems) {
        int calls = each.demand().total();
        facts.put(
            each.name(),
            new Facts(each.family(), each.network().size(), calls, each.formulations()));
      }
      return facts;
    }
  }

  Optional<Facts> factsOf(String problem) {
    return facts.map(all -> all.get(problem));
  }

  String familyOf(String problem) {
    return factsOf(problem).map(Facts::family).orElse("own");
  }

  /** The formulations of the campaign that apply to a problem. */
  List<Formulation> formulationsOf(String problem) {
    List<Formulation> applying = factsOf(problem).map(Facts::formulations).orElse(formulations);
    return formulations.stream().filter(applying::contains).toList();
  }

  /** The problems by name, with their digests. */
  public static Map<String, String> digestsOf(List<Problem> problems) {
    Map<String, String> digests = new LinkedHashMap<>();
    for (Problem problem : problems) {
      if (digests.put(problem.name(), problem.digest()) != null) {
        throw new IllegalArgumentException(
            "two instances are named '" + problem.name() + "'; rename one");
      }
    }
    return digests;
  }

  /** Every solve, in a fixed order. */
  public List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (String problem : problems.keySet()) {
      for (Formulation formulation : formulationsOf(problem)) {
        for (String backend : backends.keySet()) {
          IntStream.range(0, seeds)
              .forEach(seed -> jobs.add(new Job(problem, formulation, backend, seed)));
        }
      }
    }
    return jobs;
  }

  /**
   * Shard {@code index} of {@code count}, from 1. The solves are shuffled first, so that neither a
   * slow machine nor a slow spell falls on one solver alone.
   */
  public List<Job> shard(int index, int count) {
    List<Job> dealt = new ArrayList<>(jobs());
    Collections.shuffle(dealt, new Random(0));
    return IntStream.range(0, dealt.size())
        .filter(place -> place % count == index - 1)
        .mapToObj(dealt::get)
        .toList();
  }

  private Map<String, Object> defining() {
    Map<String, Object> defining = new TreeMap<>();
    defining.put("instances", problems);
    defining.put("formulations", formulations);
    defining.put("back ends", backends);
    defining.put("seeds", seeds);
    defining.put("time limit", seconds);
    defining.put("threads", threads);
    defining.put("start", warm);
    defining.put("memory limit", megabytes);
    defining.put("code", code);
    // Optional settings enter the digest only if given, so that stored campaigns keep theirs.
    entrants.ifPresent(definitions -> defining.put("entrants", definitions));
    set.ifPresent(name -> defining.put("set", name));
    return defining;
  }

  String digest() {
    return digests.map(Digests::campaign).orElseGet(() -> Provenance.digest(defining().toString()));
  }

  /** A digest of the whole definition of each entrant that has one. */
  Map<String, String> entrantDigests() {
    return digests
        .map(Digests::entrants)
        .orElseGet(() -> mapped(entrants.orElse(Map.of()), Provenance::digest));
  }

  Map<String, List<String>> joined() {
    return digests.flatMap(Digests::joined).orElse(Map.of());
  }

  /** The digests that this campaign's solves may have. */
  Set<String> stamps() {
    return Stream.concat(Stream.of(digest()), joined().keySet().stream())
        .collect(Collectors.toSet());
  }

  /**
   * This campaign with the entrants of another too, as it is stored: with none of the user's
   * folders.
   */
  CampaignSettings joinedBy(CampaignSettings other) {
    Map<String, List<String>> later = union(joined(), other.joined());
    if (!stamps().contains(other.digest())) {
      later.put(
          other.digest(),
          other.backends.keySet().stream().filter(name -> !backends.containsKey(name)).toList());
    }
    Map<String, String> versions = union(backends, other.backends);
    Map<String, String> absent = union(notRun, other.notRun);
    absent.keySet().removeAll(versions.keySet());
    Map<String, String> definitions =
        union(entrants.orElse(Map.of()), other.entrants.orElse(Map.of()));
    return new CampaignSettings(
        problems,
        formulations,
        versions,
        mapped(absent, Redaction::text),
        seeds,
        seconds,
        threads,
        warm,
        megabytes,
        code,
        warmWorkers,
        provenance,
        Optional.of(mapped(definitions, Redaction::command)).filter(all -> !all.isEmpty()),
        set,
        facts,
        Optional.of(
            new Digests(
                digest(),
                union(entrantDigests(), other.entrantDigests()),
                Optional.of(later).filter(all -> !all.isEmpty()))));
  }

  private CampaignSettings redacted() {
    return joinedBy(this);
  }

  private static <T> Map<String, T> union(Map<String, T> first, Map<String, T> second) {
    Map<String, T> both = new LinkedHashMap<>(first);
    second.forEach(both::putIfAbsent);
    return both;
  }

  private static Map<String, String> mapped(Map<String, String> all, UnaryOperator<String> change) {
    Map<String, String> changed = new LinkedHashMap<>(all);
    changed.replaceAll((name, value) -> change.apply(value));
    return changed;
  }

  /** The names of the settings in which another campaign differs. */
  List<String> differencesFrom(CampaignSettings other) {
    Map<String, Object> ours = defining();
    Map<String, Object> theirs = other.defining();
    ours.put("entrants", entrantDigests());
    theirs.put("entrants", other.entrantDigests());
    return ours.keySet().stream()
        .filter(key -> !String.valueOf(ours.get(key)).equals(String.valueOf(theirs.get(key))))
        .toList();
  }

  /** Those differences, but for entrants that only one of the two has. */
  List<String> conflictsWith(CampaignSettings other) {
    List<String> common = backends.keySet().stream().filter(other.backends::containsKey).toList();
    List<String> conflicts = new ArrayList<>(differencesFrom(other));
    if (common.stream()
        .allMatch(name -> Objects.equals(backends.get(name), other.backends.get(name)))) {
      conflicts.remove("back ends");
    }
    if (common.stream()
        .allMatch(
            name -> Objects.equals(entrantDigests().get(name), other.entrantDigests().get(name)))) {
      conflicts.remove("entrants");
    }
    return conflicts;
  }

  /** These settings as JSON. */
  public Json json() {
    return Json.versioned(CampaignFolder.VERSION).putAll(redacted());
  }

  static CampaignSettings read(Path file) {
    return JsonFiles.readStored(file, CampaignSettings.class, CampaignFolder.VERSION, Room.USUAL)
        .redacted();
  }
}
