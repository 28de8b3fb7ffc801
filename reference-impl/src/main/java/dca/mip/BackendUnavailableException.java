package dca.mip;

/** A back end cannot run here, or not on a model of this size. */
public final class BackendUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Says in one line what is missing, and what to do about it. */
  public BackendUnavailableException(String backend, String reason, String remedy) {
    super(backend + " is unavailable: " + reason + ". " + remedy);
    this.reason = reason;
  }

  /** What is missing. */
  public String reason() {
    return reason;
  }
}
