package dca.suite.reproduction.claims;

import dca.paper.Policy;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Ensemble.Spread;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.PaperReading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The empirical claims under every defensible reading of the paper.
 *
 * @param claims the claims that can be judged under any reading
 * @param rows one for each reading
 */
public record Readings(List<Claim> claims, List<Row> rows) {
  /**
   * What one reading gives. A value is absent where this run leaves its study out.
   *
   * @param reading the reading
   * @param atOne the heuristic's channels at uniform demand 1; the paper has 10
   * @param atTen its channels at uniform demand 10; the paper has 92
   * @param heuristicReuse the heuristic's reuse over sets of nine layouts; the paper has 4.64
   * @param programReuse the integer program's reuse; the paper has 4.5
   * @param verdicts by the claim's id
   * @param counted the ids of the claims whose {@link Stability} counts this reading: every choice
   *     in which it departs from ours bears on them
   */
  public record Row(
      PaperReading reading,
      int atOne,
      int atTen,
      Optional<Spread> heuristicReuse,
      Optional<Spread> programReuse,
      Map<String, Verdict> verdicts,
      Set<String> counted) {
    /** Whether it gives exactly the paper's 10 and 92 channels for uniform demand. */
    public boolean fitsUniformDemand() {
      return atOne == 10 && atTen == 92;
    }

    /** Whether it also gives a spread of reuse that covers the paper's 4.64. */
    boolean fitsAllThree() {
      return fitsUniformDemand()
          && heuristicReuse.filter(spread -> spread.covers(4.64)).isPresent();
    }
  }

  /**
   * How far a verdict depends on our reading.
   *
   * @param tried the readings under which the claim was judged. Readings that differ only in
   *     choices that do not bear on the claim count once.
   * @param standing how many of the readings tried give the same verdict as ours
   */
  public record Stability(long tried, long standing) {
    /** The share of the readings tried that give the same verdict as ours. */
    public double share() {
      return (double) standing / (double) tried;
    }

    /** Whether most of the readings tried give another verdict than ours. */
    public boolean isFragile() {
      return 2 * standing < tried;
    }

    /** Under 100 readings are shown as a count, since a percentage would look too precise. */
    @Override
    public String toString() {
      if (tried == 1) {
        return "only our reading tried";
      }
      return tried < 100
          ? Text.format("%d of %d readings", standing, tried)
          : Text.format("%s of %,d readings", Text.percent(share()), tried);
    }
  }

  /** Judges the claims under these readings, of which ours must be one. */
  public static Readings of(List<Claim> all, List<PaperReading> readings, Evidence evidence) {
    List<Claim> testable =
        all.stream()
            .filter(
                claim ->
                    claim.underReading().isPresent()
                        && verdict(claim, evidence.ours) != Verdict.NOT_TESTABLE)
            .toList();
    // Readings that differ only in the start share their studies. Side by side, one core would wait
    // for the other.
    List<PaperReading> apart =
        readings.stream().sorted(Comparator.comparing(PaperReading::start)).toList();
    Map<PaperReading, Row> rows = new HashMap<>();
    Progress.inParallel("Readings", apart, reading -> row(testable, reading, evidence))
        .forEach(row -> rows.put(row.reading(), row));
    return new Readings(testable, readings.stream().map(rows::get).toList());
  }

  private static Verdict verdict(Claim claim, Measurements under) {
    return claim.underReading().orElseThrow().apply(under).verdict();
  }

  private static Row row(List<Claim> claims, PaperReading reading, Evidence evidence) {
    Measurements under = evidence.under(reading);
    Set<String> counted = new HashSet<>();
    Map<String, Verdict> verdicts = new HashMap<>();
    for (Claim claim : claims) {
      if (claim.studies().stream().allMatch(under::affords)) {
        verdicts.put(claim.id(), verdict(claim, under));
        if (under.everyDepartureBearsOn(claim.studies())) {
          counted.add(claim.id());
        }
      }
    }
    return new Row(
        reading,
        under.uniformChannels(1),
        under.uniformChannels(10),
        under.affords(Study.MEDIAN_POLICY)
            ? Optional.of(Spread.ofReuse(under.heuristic(Policy.MEDIAN)))
            : Optional.empty(),
        under.affords(Study.UPPER_BOUND)
            ? Optional.of(Spread.ofReuse(under.upperBound()))
            : Optional.empty(),
        verdicts,
        counted);
  }

  /** The row of the reading that departs from ours in just these choices. */
  public Row departing(String... choices) {
    return rows.stream()
        .filter(row -> row.reading().departures().equals(List.of(choices)))
        .findFirst()
        .orElseThrow();
  }

  /** How many readings give a claim our verdict; empty if the claim takes no reading. */
  public Optional<Stability> stability(Claim claim) {
    List<Verdict> verdicts =
        rows.stream()
            .filter(row -> row.counted().contains(claim.id()))
            .map(row -> row.verdicts().get(claim.id()))
            .toList();
    return rows.stream()
        .filter(row -> row.reading().equals(PaperReading.OURS))
        .findFirst()
        .map(row -> row.verdicts().get(claim.id()))
        .map(ours -> new Stability(verdicts.size(), Collections.frequency(verdicts, ours)));
  }

  /** One row for each reading of the heuristic, to which the IP's start makes no difference. */
  public List<Row> ofHeuristic() {
    return rows.stream().filter(row -> row.reading().equals(row.reading().ofHeuristic())).toList();
  }

  /** One row for each reading of the IP. */
  public List<Row> ofProgram() {
    return rows.stream().filter(row -> row.reading().equals(row.reading().ofProgram())).toList();
  }

  /** The readings of the heuristic that give the paper's 10, 92 and 4.64 together. */
  public List<Row> fittingAllThree() {
    return ofHeuristic().stream().filter(Row::fitsAllThree).toList();
  }

  /** A table of the {@code chosen} rows: each reading's choices, channel counts and reuse rates. */
  public static DataTable figures(String name, List<Row> chosen) {
    return table(name, chosen, List.of());
  }

  /** A table of every row, with its verdicts too. */
  public DataTable table() {
    return table("readings", rows, claims);
  }

  private static DataTable table(String name, List<Row> chosen, List<Claim> judged) {
    List<String> header = new ArrayList<>(PaperReading.OURS.choices().keySet());
    header.addAll(
        List.of(
            "ours", "heuristic, demand 1", "heuristic, demand 10", "heuristic reuse", "IP reuse"));
    judged.forEach(claim -> header.add(claim.id()));
    DataTable table = new DataTable(name, header.toArray(String[]::new));
    for (Row row : chosen) {
      List<Object> cells = new ArrayList<>(row.reading().choices().values());
      cells.addAll(
          List.of(
              row.reading().equals(PaperReading.OURS),
              row.atOne(),
              row.atTen(),
              row.heuristicReuse().map(Spread::mean).orElse(Double.NaN),
              row.programReuse().map(Spread::mean).orElse(Double.NaN)));
      judged.forEach(claim -> cells.add(Objects.toString(row.verdicts().get(claim.id()), "")));
      table.add(cells.toArray());
    }
    return table;
  }
}
