package dca.suite.backends.campaign;

import dca.formulation.Formulation;
import dca.suite.common.system.Provenance;

/**
 * One solve of a campaign.
 *
 * @param problem the problem's name
 * @param formulation the model
 * @param backend the back end's name
 * @param seed the solver's seed
 */
public record Job(String problem, Formulation formulation, String backend, int seed) {
  /** A name that is safe for a file. A problem's name that is not gets a digest, to stay unique. */
  public String id() {
    String safe =
        problem.matches("[a-z0-9][a-z0-9-]{0,60}")
            ? problem
            : "instance-" + Provenance.digest(problem);
    return safe + "_" + formulation + "_" + backend + "_" + seed;
  }
}
