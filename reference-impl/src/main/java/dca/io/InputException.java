package dca.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be used. The message names the file, the place and the cause, in one line. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A fault of the file as a whole. */
  public InputException(Path file, String cause) {
    super(Printable.line(file + ": " + cause));
  }

  /** A fault at a place, such as "line 3". */
  public InputException(Path file, String place, String cause) {
    super(Printable.line(file + ", " + place + ": " + cause));
  }

  /** A failed {@code action} on a file, such as "read it", with the cause in plain words. */
  public static InputException of(Path file, String action, IOException e) {
    String cause =
        e instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : String.valueOf(e.getMessage());
    if (e instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      cause = "a file stands where a folder is needed";
    }
    return new InputException(file, "cannot " + action + ": " + cause);
  }
}
