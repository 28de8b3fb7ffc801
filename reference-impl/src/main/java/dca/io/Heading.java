package dca.io;

import dca.io.internal.text.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart. Letter case and punctuation make no difference.
 *
 * @param words all of its words in lower case, with a space between them
 * @param name its words run together, without the unit and without what stands in brackets
 * @param unit the unit that it states, if any
 */
record Heading(String words, String name, @Nullable Unit unit) {
  /** In characters. Longer text is a sentence, and no heading. */
  private static final int LONGEST = 80;

  /** Where words meet with nothing between them: txPower, lat2, and a unit as in RADIUSKM. */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|(?i:(?<=^[xy]|ing|radius|power"
              + "|pwr|eirp|loss|gain|azimuth|width|freq|frequency|band)(?=(k?m|ft|db[mw]?|m?w|deg|[mg]hz)$))");

  /** Units whose capital starts no word. */
  private static final Pattern MIXED_CASE = Pattern.compile("dB[mW]?|(?<!\\p{Ll})[mk]W|[kMG]Hz");

  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** What may stand in brackets without being a unit: a datum, or a note that changes nothing. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(wgs(84)?|etrs(89)?|nad83|gda\\d+|epsg4326|utm(zone)?\\d*[ns]?|gps|dec(imal)?|dms|n|e|north"
              + "|east|true|from|in|clockwise|cw|0360|channels|calls|count|peak|(t|step)\\d+)*+");

  static Heading of(String text) {
    if (text.length() > LONGEST || Numbers.looksNumeric(text)) {
      return new Heading("", "", null);
    }
    String[] parts = Normalizer.normalize(text, Normalizer.Form.NFKC).split("[(\\[]", 2);
    List<String> outside = split(parts[0]);
    List<String> inside = split(parts.length > 1 ? parts[1] : "");
    String words = String.join(" ", Stream.concat(outside.stream(), inside.stream()).toList());
    Unit unit = takeUnit(inside, 0);
    unit = unit != null ? unit : takeUnit(outside, 1);
    if (unit != null) {
      outside.remove("in");
    }
    boolean understood = REMARK.matcher(String.join("", inside)).matches();
    return new Heading(words, String.join("", outside), understood ? unit : Unit.UNKNOWN);
  }

  private static List<String> split(String text) {
    String spelt = text.replace("°", " deg ").replace("%", " percent ");
    String units =
        MIXED_CASE.matcher(spelt).replaceAll(unit -> " " + unit.group().toLowerCase(Locale.ROOT));
    return NO_WORD
        .splitAsStream(JOINT.matcher(units).replaceAll(" ").toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static @Nullable Unit takeUnit(List<String> words, int first) {
    for (int place = first; place < words.size(); place++) {
      Optional<Unit> unit = Unit.named(words.get(place));
      if (unit.isPresent()) {
        words.remove(place);
        return unit.get();
      }
    }
    return null;
  }

  /** All of its words run together. */
  String whole() {
    return words.replace(" ", "");
  }

  /** Whether its words hold a match of a regular expression. */
  boolean mentions(Pattern pattern) {
    return pattern.matcher(words).find();
  }
}
