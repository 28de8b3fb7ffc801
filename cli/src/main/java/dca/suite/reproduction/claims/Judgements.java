package dca.suite.reproduction.claims;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dca.io.Json;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.PaperReading;
import dca.suite.reproduction.study.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Claims with our findings.
 *
 * @param findings in the order of the paper
 * @param readings the claims under other readings, which only a run of every claim studies
 * @param fit how well each reading gives the paper's figures, if that run is on typed layouts
 */
public record Judgements(
    Map<Claim, Judgement> findings, Optional<Readings> readings, Optional<Fit> fit) {
  private static final int VERSION = 1;

  /** Matches every verdict, in place of a recorded one that depended on the machine's speed. */
  private static final String ANY = "any";

  /** Runs what each claim needs, and judges it. The listener hears each verdict at once. */
  public static Judgements of(
      List<Claim> claims, Evidence evidence, BiConsumer<Claim, Judgement> listener) {
    Map<Claim, Judgement> findings = new LinkedHashMap<>();
    for (Claim claim : claims) {
      Judgement finding = claim.judge().apply(evidence);
      findings.put(claim, finding);
      listener.accept(claim, finding);
    }
    return new Judgements(findings, Optional.empty(), Optional.empty());
  }

  /** These verdicts, with the claims under the other readings too if every claim was judged. */
  public Judgements withReadings(Evidence evidence) {
    if (findings.size() < Claims.all().size()) {
      return this;
    }
    List<PaperReading> all = evidence.readings();
    return new Judgements(
        findings,
        Optional.of(Readings.of(List.copyOf(findings.keySet()), all, evidence)),
        evidence.setting.layouts().typed()
            ? Optional.of(Fit.of(Fit.PAPER, all, evidence))
            : Optional.empty());
  }

  /** The claim with an id, if it was judged. */
  public Optional<Claim> claim(String id) {
    return findings.keySet().stream().filter(claim -> claim.id().equals(id)).findFirst();
  }

  /** The finding on the claim with an id, if that claim was judged. */
  public Optional<Judgement> finding(String id) {
    return claim(id).map(this::finding);
  }

  /** Whether any claim was judged whose whole id matches a regular expression. */
  public boolean judgedAny(String ids) {
    return findings.keySet().stream().anyMatch(claim -> claim.id().matches(ids));
  }

  /** The claims of a section that were judged. */
  public List<Claim> in(Claims.Section section) {
    return section.claims().stream().filter(findings::containsKey).toList();
  }

  /** The finding on a claim that was judged. */
  public Judgement finding(Claim claim) {
    return requireNonNull(findings.get(claim));
  }

  /** How far a claim's verdict depends on our reading, if that was studied. */
  public Optional<Readings.Stability> stability(Claim claim) {
    return readings.flatMap(studied -> studied.stability(claim));
  }

  /** The claims of a kind that got a verdict. */
  public List<Claim> with(Claim.Kind kind, Verdict verdict) {
    return findings.keySet().stream()
        .filter(claim -> claim.kind() == kind && finding(claim).verdict() == verdict)
        .toList();
  }

  /** The counts of one kind, such as "8 calibration claims: 7 reproduced, 1 consistent." */
  public Optional<String> tally(Claim.Kind kind) {
    long count = findings.keySet().stream().filter(claim -> claim.kind() == kind).count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Text.count(count, kind + " claim")
                + ": "
                + Arrays.stream(Verdict.values())
                    .filter(verdict -> !with(kind, verdict).isEmpty())
                    .map(verdict -> with(kind, verdict).size() + " " + verdict)
                    .collect(Collectors.joining(", "))
                + ".");
  }

  /** The text of claims.json. */
  public String json(Setting setting) {
    return Json.versioned(VERSION)
        .put("layouts", setting.layouts().whose())
        .put("full", setting.full())
        .put("backend", setting.backend().name())
        .put("provenance", setting.provenance().json())
        .put("claims", findings.keySet().stream().map(claim -> json(claim, setting)).toList())
        .toString();
  }

  private Json json(Claim claim, Setting setting) {
    Judgement finding = finding(claim);
    Json json =
        new Json()
            .put("id", claim.id())
            .put("kind", claim.kind())
            .put("place", claim.place())
            .put("statement", claim.statement())
            .put("paper", claim.paper())
            .put("measured", finding.measured())
            .put("verdict", finding.verdict())
            .put("rule", claim.rule().on(setting.layouts()))
            .put("detail", finding.detail().strip())
            // No verdict depends on the machine's speed. Users' programs read this key.
            .put("dependsOnMachineSpeed", false)
            .put("byConstruction", claim.kind() == Claim.Kind.CALIBRATION);
    json.put("rerun", setting.rerun(claim.id()));
    if (claim.kind() == Claim.Kind.EMPIRICAL) {
      json.put("evidence", ClaimData.FOLDER + "/" + claim.id() + ".csv");
    }
    stability(claim)
        .ifPresent(
            stands -> json.put("readings", new Json().putAll(stands).put("share", stands.share())));
    return json;
  }

  /** A line for each claim. */
  public DataTable summary() {
    DataTable table =
        new DataTable(
            "claims",
            "id",
            "paper",
            "ours",
            "verdict",
            "caution",
            "kind",
            "readings tried",
            "readings standing");
    findings.forEach(
        (claim, finding) ->
            table.add(
                claim.id(),
                claim.paper(),
                finding.measured(),
                finding.verdict(),
                claim.kind().mark(),
                claim.kind(),
                stability(claim).map(stands -> (Object) stands.tried()).orElse(""),
                stability(claim).map(stands -> (Object) stands.standing()).orElse("")));
    return table;
  }

  /** What a comparison needs of a claims.json. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Recorded(List<RecordedClaim> claims) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record RecordedClaim(
      String id, String verdict, Optional<Boolean> dependsOnMachineSpeed) {}

  /** The verdicts in a claims.json, by id. */
  public static Map<String, String> recordedIn(Path file) {
    return verdicts(JsonFiles.readStored(file, Recorded.class, VERSION, Room.USUAL));
  }

  /** The verdicts that were recorded in results/reference when this jar was built. */
  public static Map<String, String> recordedInJar() {
    String name = "reference/claims.json";
    try (InputStream in = Judgements.class.getResourceAsStream(name)) {
      return in == null
          ? Map.of()
          : verdicts(
              JsonFiles.parse(
                  Path.of(name),
                  new String(in.readAllBytes(), StandardCharsets.UTF_8),
                  Recorded.class,
                  VERSION));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> verdicts(Recorded recorded) {
    Map<String, String> verdicts = new HashMap<>();
    for (RecordedClaim claim : recorded.claims()) {
      verdicts.put(claim.id(), claim.dependsOnMachineSpeed().orElse(false) ? ANY : claim.verdict());
    }
    return verdicts;
  }

  /** A sentence for each verdict that is not the recorded one. */
  public List<String> differencesFrom(Map<String, String> recorded) {
    List<String> differences = new ArrayList<>();
    for (Claim claim : findings.keySet()) {
      String before = recorded.getOrDefault(claim.id(), "no verdict");
      String now = finding(claim).verdict().toString();
      if (!before.equals(ANY) && !before.equals(now)) {
        differences.add(claim.id() + " is now '" + now + "'; the reference has '" + before + "'.");
      }
    }
    return differences;
  }
}
