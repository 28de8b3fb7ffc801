package dca.suite.claims;

import dca.io.Json;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.suite.study.Evidence;
import dca.suite.study.Setting;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Claims with our findings.
 *
 * @param findings in the order of the paper
 */
public record Judgements(Map<Claim, Finding> findings) {
  private static final int VERSION = 1;

  /** Runs what each claim needs, and judges it. */
  public static Judgements of(List<Claim> claims, Evidence evidence) {
    Map<Claim, Finding> findings = new LinkedHashMap<>();
    claims.forEach(claim -> findings.put(claim, claim.judge().apply(evidence)));
    return new Judgements(findings);
  }

  /** How many claims got a verdict. */
  public long count(Verdict verdict) {
    return findings.values().stream().filter(finding -> finding.verdict() == verdict).count();
  }

  /** The counts in a sentence. */
  public String tally() {
    return Text.count(findings.size(), "claim")
        + ": "
        + Arrays.stream(Verdict.values())
            .map(verdict -> count(verdict) + " " + verdict)
            .collect(Collectors.joining(", "))
        + ".";
  }

  /** The text of claims.json. */
  public String json(Setting setting) {
    return Json.versioned(VERSION)
        .put("layouts", "drawn by a fixed rule; not the authors'")
        .put("full", setting.full())
        .put("backend", setting.backend().name())
        .put("provenance", setting.provenance().json())
        .put(
            "claims",
            findings.entrySet().stream()
                .map(entry -> json(entry.getKey(), entry.getValue()))
                .toList())
        .toString();
  }

  private static Json json(Claim claim, Finding finding) {
    return new Json()
        .put("id", claim.id())
        .put("place", claim.place())
        .put("statement", claim.statement())
        .put("paper", claim.paper())
        .put("measured", finding.measured())
        .put("verdict", finding.verdict())
        .put("rule", claim.rule())
        .put("detail", finding.detail().strip())
        .put("dependsOnMachineSpeed", claim.basis() == Claim.Basis.MACHINE_SPEED)
        .put("byConstruction", claim.basis() == Claim.Basis.BY_CONSTRUCTION);
  }

  /** A line for each claim. */
  public DataTable summary() {
    DataTable table = new DataTable("claims", "id", "paper", "ours", "verdict", "caution");
    findings.forEach(
        (claim, finding) ->
            table.add(
                claim.id(),
                claim.paper(),
                finding.measured(),
                finding.verdict(),
                claim.basis().mark()));
    return table;
  }

  /** What a comparison needs of a claims.json. */
  private record Recorded(List<RecordedClaim> claims) {}

  private record RecordedClaim(String id, String verdict) {}

  /** The verdicts in a claims.json, by id. */
  public static Map<String, String> recordedIn(Path file) {
    return verdicts(JsonTree.read(file));
  }

  /** The verdicts that were recorded in results/reference when this jar was built. */
  public static Map<String, String> recordedInJar() {
    String name = "reference/claims.json";
    try (InputStream in = Judgements.class.getResourceAsStream(name)) {
      return in == null
          ? Map.of()
          : verdicts(
              JsonTree.parse(Path.of(name), new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> verdicts(JsonTree file) {
    Map<String, String> verdicts = new HashMap<>();
    JsonRecords.read(file.requireVersion(VERSION), Recorded.class)
        .claims()
        .forEach(claim -> verdicts.put(claim.id(), claim.verdict()));
    return verdicts;
  }

  /**
   * A sentence for each verdict that is not the recorded one, apart from those that depend on
   * speed.
   */
  public List<String> differencesFrom(Map<String, String> recorded) {
    return findings.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().basis() != Claim.Basis.MACHINE_SPEED
                    && !entry
                        .getValue()
                        .verdict()
                        .toString()
                        .equals(recorded.get(entry.getKey().id())))
        .map(
            entry ->
                entry.getKey().id()
                    + " is now '"
                    + entry.getValue().verdict()
                    + "'; the reference has '"
                    + recorded.getOrDefault(entry.getKey().id(), "no verdict")
                    + "'.")
        .toList();
  }
}
