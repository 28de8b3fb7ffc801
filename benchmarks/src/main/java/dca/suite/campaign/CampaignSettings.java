package dca.suite.campaign;

import dca.formulation.Formulation;
import dca.io.Json;
import dca.io.JsonValue;
import dca.suite.system.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * All that defines a campaign. Results are joined only where their {@link #digest} is the same.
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
 * @param provenance where the campaign was begun
 */
public record CampaignSettings(
    Map<String, String> problems,
    List<Formulation> formulations,
    Map<String, String> backends,
    Map<String, String> notRun,
    int seeds,
    double seconds,
    int threads,
    boolean warm,
    int megabytes,
    String code,
    Provenance provenance) {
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
  List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (String problem : problems.keySet()) {
      for (Formulation formulation : formulations) {
        for (String backend : backends.keySet()) {
          IntStream.range(0, seeds)
              .forEach(seed -> jobs.add(new Job(problem, formulation, backend, seed)));
        }
      }
    }
    return jobs;
  }

  /**
   * Shard {@code index} of {@code count}, from 1. The deal is shuffled, so no machine gets one
   * solver.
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
    return new TreeMap<>(
        Map.of(
            "instances",
            problems,
            "formulations",
            formulations,
            "back ends",
            backends,
            "seeds",
            seeds,
            "time limit",
            seconds,
            "threads",
            threads,
            "start",
            warm,
            "memory limit",
            megabytes,
            "code",
            code));
  }

  String digest() {
    return Provenance.digest(defining().toString());
  }

  /** The names of the settings in which another campaign differs. */
  List<String> differencesFrom(CampaignSettings other) {
    return defining().keySet().stream()
        .filter(
            key ->
                !String.valueOf(defining().get(key))
                    .equals(String.valueOf(other.defining().get(key))))
        .toList();
  }

  /** This as JSON. */
  public Json json() {
    return Json.versioned(CampaignFolder.VERSION)
        .put("instances", object(problems))
        .put("formulations", formulations)
        .put("backends", object(backends))
        .put("notRun", object(notRun))
        .put("seeds", seeds)
        .put("timeLimit", seconds)
        .put("threads", threads)
        .put("warmStart", warm)
        .put("memoryLimitMb", megabytes)
        .put("code", code)
        .put("provenance", provenance.json());
  }

  private static Json object(Map<String, String> map) {
    Json object = new Json();
    map.forEach(object::put);
    return object;
  }

  static CampaignSettings of(JsonValue value) {
    value.requireVersion(CampaignFolder.VERSION);
    return new CampaignSettings(
        map(value.get("instances")),
        value.get("formulations").elements().map(CampaignSettings::formulation).toList(),
        map(value.get("backends")),
        map(value.get("notRun")),
        value.get("seeds").integer(1, 1000),
        value.get("timeLimit").number(),
        value.get("threads").integer(1, 1024),
        value.get("warmStart").truth(),
        value.get("memoryLimitMb").integer(1, Integer.MAX_VALUE),
        value.get("code").text(),
        Provenance.of(value.get("provenance")));
  }

  static Formulation formulation(JsonValue value) {
    return Formulation.valueOf(
        value.oneOf(Arrays.stream(Formulation.values()).map(Enum::name).toArray(String[]::new)));
  }

  private static Map<String, String> map(JsonValue value) {
    Map<String, String> map = new LinkedHashMap<>();
    value.keys().forEach(key -> map.put(key, value.get(key).text()));
    return map;
  }
}
