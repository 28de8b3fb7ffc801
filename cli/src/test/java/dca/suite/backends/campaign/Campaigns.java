package dca.suite.backends.campaign;

import dca.formulation.Formulation;
import dca.suite.common.system.Provenance;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings for the tests' campaigns. */
final class Campaigns {
  private Campaigns() {}

  static CampaignSettings settings(
      Map<String, String> problems,
      List<Formulation> formulations,
      Map<String, String> versions,
      int seeds,
      double seconds) {
    return new CampaignSettings(
        problems,
        formulations,
        versions,
        Map.of("gurobi", "no licence"),
        seeds,
        seconds,
        1,
        false,
        1000,
        "code",
        Provenance.current(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
