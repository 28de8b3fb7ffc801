package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grötzsch's graph has no triangle and an LP bound of 3, and needs 4 channels. */
class BacktrackingProofTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path graph;
  private Path plan;

  /** Vertex 12 hangs on the graph by one edge, and so is no part of a proof. */
  @BeforeEach
  void solve() throws IOException {
    StringBuilder edges = new StringBuilder("p edge 12 21\ne 1 12\n");
    for (int k = 0; k < 5; k++) {
      edges.append(
          "e %1$s %2$s%ne %3$s %2$s%ne %3$s %4$s%ne %3$s 11%n"
              .formatted(k + 1, (k + 1) % 5 + 1, k + 6, (k + 4) % 5 + 1));
    }
    graph = Files.writeString(folder.resolve("graph.col"), edges);
    plan = folder.resolve("plan.json");
    run("solve " + graph + " --method exact --backend highs --out " + plan).text();
  }

  /** Checks the plan with a proof over all eleven vertices, one of whose keys has been replaced. */
  private Run checkWith(String key, String value) throws IOException {
    ObjectNode root = (ObjectNode) JSON.readTree(plan.toFile());
    ObjectNode search = (ObjectNode) root.at("/steps/0/certificate/search");
    search.setAll(
        (ObjectNode)
            JSON.readTree(
                "{\"weightings\": [], \"patternsLeft\": [], \"cells\": [0,1,2,3,4,5,6,7,8,9,10]}"));
    search.set(key, JSON.readTree(value));
    JSON.writeValue(plan.toFile(), root);
    return run("check " + graph + " " + plan + " --require-optimal");
  }

  @Test
  void aTrueProofIsCertifiedAndAnExportSaysThatItStaysOurs() throws IOException {
    assertThat(checkWith("bound", "4").text()).contains("optimality certified");
    assertThat(
            run("export " + graph + " --proof " + plan + " --out " + folder.resolve("cap.lp"))
                .text())
        .contains("only dca check repeats: trying every way to serve 11 cells with 3 channels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cells; [0,1,2,3,4,5,6,7,8,9]; its cells can be served with 3 channels
          cells; [0,1,2,3,4,5,6,7,8,9,11]; its cells can be served with 3 channels
          cells; [0,0,0,0]; in rising order
          cells; [0,1,2,3,4,5,6,7,8,9,10,12]; must be the network's
          cells; []; no weighting
          bound; 5; at most the lower bound 4
          patternsLeft; [3]; one count of patterns for each weighting
          """)
  void anAlteredProofIsInvalid(String key, String value, String reason) throws IOException {
    Run check = checkWith(key, value);
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out() + check.err()).contains(List.of("INVALID", reason));
  }
}
