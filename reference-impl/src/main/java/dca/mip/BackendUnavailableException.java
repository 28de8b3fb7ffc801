package dca.mip;

/** A back end cannot run here, or not on a model of this size. */
public final class BackendUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean tooLarge;

  /** Says in one line what is missing, and what to do about it. */
  public BackendUnavailableException(String backend, String reason, String remedy) {
    this(backend, reason, remedy, false);
  }

  /** The same, and whether only the model's size is in the way. */
  public BackendUnavailableException(
      String backend, String reason, String remedy, boolean tooLarge) {
    super(backend + " is unavailable: " + reason + ". " + remedy);
    this.reason = reason;
    this.tooLarge = tooLarge;
  }

  /** Whether the back end would take a smaller model, as under a size-limited licence. */
  public boolean tooLarge() {
    return tooLarge;
  }

  /** What is missing. */
  public String reason() {
    return reason;
  }
}
