package dca.formulation;

import org.apiguardian.api.API;

/** A formulation would need more memory than we allow it. The message names the limit. */
@API(status = API.Status.MAINTAINED)
public final class ModelTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ModelTooLargeException(String cause) {
    super(cause + "; --method auto and --method search handle networks of this size");
  }
}
