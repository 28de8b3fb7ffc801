package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import dca.mip.BackendUnavailableException;
import java.util.Objects;
import java.util.Set;

/** Gurobi's errors as ours, always with Gurobi's own message. */
final class GurobiErrors {
  /** Errors of the licence or of a server. They say nothing against the model. */
  private static final Set<Integer> UNAVAILABLE =
      Set.of(
          GRB.Error.NO_LICENSE,
          GRB.Error.SIZE_LIMIT_EXCEEDED,
          GRB.Error.NETWORK,
          GRB.Error.JOB_REJECTED,
          GRB.Error.CLOUD,
          GRB.Error.CSWORKER,
          GRB.Error.ERROR_SECURITY);

  /** Gurobi has one code for a missing licence and for a bad one, so only its words tell which. */
  private static final String NO_LICENCE_FOUND = "No Gurobi license found";

  private GurobiErrors() {}

  /** Whether another solver could do what Gurobi failed to. */
  static boolean meansUnavailable(GRBException e) {
    return UNAVAILABLE.contains(e.getErrorCode());
  }

  static RuntimeException translate(GRBException e) {
    return meansUnavailable(e)
        ? unavailable(e)
        : new IllegalStateException("Gurobi failed with " + describe(e), e);
  }

  /**
   * Having no licence at all is usual, and no fault. So the reason, which a default run prints, is
   * then in calm words, and Gurobi's own are only in the full message.
   */
  static BackendUnavailableException unavailable(GRBException e) {
    String words = describe(e);
    return e.getErrorCode() == GRB.Error.NO_LICENSE && words.contains(NO_LICENCE_FOUND)
        ? new BackendUnavailableException(
            GurobiBackend.NAME,
            "no licence is installed",
            "Gurobi says \"" + words + "\". " + GurobiBackend.REMEDY)
        : new BackendUnavailableException(
            GurobiBackend.NAME,
            words,
            GurobiBackend.REMEDY,
            e.getErrorCode() == GRB.Error.SIZE_LIMIT_EXCEEDED);
  }

  /** One line. A campaign stores it, so the user and host that Gurobi appends are left out. */
  private static String describe(GRBException e) {
    String message =
        Objects.requireNonNullElse(e.getMessage(), "")
            .replaceAll("\\s+", " ")
            .replaceFirst(" ?\\(user .*, host .*\\)", "")
            .replaceFirst("[. ]+$", "")
            .strip();
    return "error " + e.getErrorCode() + (message.isEmpty() ? "" : ": " + message);
  }
}
