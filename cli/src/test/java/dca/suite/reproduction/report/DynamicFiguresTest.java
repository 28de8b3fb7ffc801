package dca.suite.reproduction.report;

import static org.assertj.core.api.Assertions.assertThat;

import dca.mip.highs.HighsBackend;
import dca.paper.PaperLayouts;
import dca.suite.common.page.Page;
import dca.suite.reproduction.study.DynamicStudies;
import dca.suite.reproduction.study.TradeOff;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The part of the report that only a full run has, at a small size. */
@Tag("slow")
class DynamicFiguresTest {
  @Test
  void bothStudiesReachThePageTheTablesAndTheSummary(@TempDir Path folder) {
    DynamicStudies studies = DynamicStudies.measure(new HighsBackend(), PaperLayouts.first(1), 60);
    Map<String, TradeOff.Row> rows =
        studies.tradeOff().rows().stream()
            .collect(Collectors.toMap(TradeOff.Row::name, row -> row));
    assertThat(rows.get("--no-reassignments").reassignments()).isZero();
    assertThat(rows.values())
        .allSatisfy(
            row -> assertThat(row.channels()).isGreaterThanOrEqualTo(rows.get("auto").channels()));

    Page page = new Page("Studies");
    DynamicFigures.addTo(page, studies, folder);
    page.save(folder.resolve("report.html"));
    assertThat(folder.resolve("report.html")).content().contains("the same 60 steps");
    assertThat(folder.resolve("trade-off.csv")).content().hasLineCount(1 + rows.size());
    assertThat(folder.resolve("blocking-by-assigner.csv")).content().contains("online", "fixed");
    assertThat(folder.resolve("figures/trade-off.svg")).content().startsWith("<svg");
    assertThat(folder.resolve("figures/blocking-by-assigner.svg")).content().startsWith("<svg");
    assertThat(DynamicFigures.markdown(studies)).contains("### Blocking by assigner");
  }
}
