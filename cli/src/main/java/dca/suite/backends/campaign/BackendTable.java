package dca.suite.backends.campaign;

import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The table that says which solvers there are. */
public final class BackendTable {
  private BackendTable() {}

  /** A row for each entrant of a campaign. */
  public static DataTable of(CampaignSettings settings) {
    DataTable table = of(settings.backends(), settings.notRun());
    Map<String, String> defined = settings.entrants().orElse(Map.of());
    defined.forEach(
        (name, how) ->
            table.add(name + " (" + how + ")", settings.backends().getOrDefault(name, ""), ""));
    return table;
  }

  /** Back ends with their versions or the reasons they cannot run, and what each cannot do. */
  public static DataTable of(Map<String, String> versions, Map<String, String> unavailable) {
    DataTable table =
        new DataTable("backends", "backend", "version", "features that it lacks")
            .titled(ColumnTitles.ALL);
    for (Backend backend : Backends.all()) {
      String lacks =
          Arrays.stream(Backend.Capability.values())
              .filter(capability -> !backend.capabilities().contains(capability))
              .map(Text::words)
              .collect(Collectors.joining(", "));
      if (versions.containsKey(backend.name()) || unavailable.containsKey(backend.name())) {
        table.add(
            backend.name(),
            versions.getOrDefault(
                backend.name(), "unavailable: " + unavailable.get(backend.name())),
            lacks);
      }
    }
    return table;
  }
}
