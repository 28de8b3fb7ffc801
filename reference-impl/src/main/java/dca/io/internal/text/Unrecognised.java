package dca.io.internal.text;

/** The one refusal of a file that is in none of our formats. */
public final class Unrecognised {
  private Unrecognised() {}

  /** Follows a finding, such as "this is not text", with the formats that we read. */
  public static String because(String finding) {
    return finding
        + ". The formats that dca reads are a demand grid, a table of sites, links or pairs and a"
        + " gain matrix, each as CSV, plain text or .xlsx; GeoJSON points; a DIMACS graph; and a"
        + " JSON instance with the key formatVersion";
  }
}
