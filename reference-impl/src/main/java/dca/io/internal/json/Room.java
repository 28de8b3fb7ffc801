package dca.io.internal.json;

/**
 * The most that a JSON file may hold.
 *
 * @param bytes its length, once unpacked
 * @param fields its numbers, texts, truth values and nulls
 * @param containers its lists and objects
 */
public record Room(long bytes, long fields, long containers) {
  /** The limits of docs/formats.md. In GeoJSON, each of the most sites takes five containers. */
  public static final Room USUAL = new Room(32 << 20, 2_500_000, 1_300_000);

  /** The usual room, and that for more values of {@code bytesEach} bytes. */
  public static Room forMore(long fields, long containers, int bytesEach) {
    return new Room(
        USUAL.bytes + bytesEach * fields, USUAL.fields + fields, USUAL.containers + containers);
  }
}
