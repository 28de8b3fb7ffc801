package dca.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.io.ReadOptions;
import dca.method.Method;
import dca.method.Planner;
import dca.time.Deadline;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OtherModelTest {
  private static Instance sectors(double ownDistance) {
    return InstanceReader.read(
        Path.of("../instances/sectors.csv"),
        new ReadOptions().where("band", "900").ownDistance(ownDistance));
  }

  @Test
  void aPlanForOtherSettingsLosesTheProofsThatDoNotHoldThereAndSaysSo() {
    Instance made = sectors(0.5);
    PlanFile file = PlanFile.of(made, new Planner(Method.HEURISTIC).solve(made));
    PlanAudit audit = PlanAudit.of(sectors(0.1), file, file.steps().get(0), Deadline.never());
    assertThat(audit.finding()).isEqualTo(PlanAudit.Finding.VALID_PLAN);
    assertThat(audit.detail())
        .contains("is judged under the model 'cellular' with --where band=900 --own-distance 0.1");
  }
}
