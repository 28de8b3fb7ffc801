package dca.formulation;

/** A formulation would need more memory than we allow it. The message names the limit. */
public final class ModelTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ModelTooLargeException(String cause) {
    super(cause + "; --method auto and --method search handle networks of this size");
  }
}
