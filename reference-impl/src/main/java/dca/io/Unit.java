package dca.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that a heading may state. */
enum Unit {
  MM(Kind.LENGTH, 0.001, "mm|millimet(er|re)s?"),
  CM(Kind.LENGTH, 0.01, "cm|centimet(er|re)s?"),
  M(Kind.LENGTH, 1, "m|met(er|re|ro)s?|м|米"),
  KM(Kind.LENGTH, 1000, "km|kilomet(er|re)s?|км"),
  FT(Kind.LENGTH, 0.3048, "ft|feet|foot"),
  YD(Kind.LENGTH, 0.9144, "yd|yards?"),
  MI(Kind.LENGTH, 1609.344, "mi|miles?"),
  DEGREES(Kind.ANGLE, 0, "deg|degrees?|degrés|dd|grad|grados|град|度"),
  LINEAR(Kind.POWER, 0, "[mk]?w|watts?|linear"),
  DB(Kind.DECIBELS, 0, "db[mw]?"),
  HERTZ(Kind.FREQUENCY, 0, "[kmg]?hz"),

  /** A unit that suits none of our roles, or any other words in brackets. */
  UNKNOWN(
      Kind.NONE,
      0,
      "rad|radians?|gon|mils?|px|pixels?|inch(es)?|nmi?|percent|erl(angs?)?|[kmg]bps|db(i|uv)");

  /** What a unit measures. */
  enum Kind {
    LENGTH,
    ANGLE,
    POWER,
    DECIBELS,
    FREQUENCY,
    NONE
  }

  final Kind kind;

  /** A length's size in metres. */
  final double metres;

  private final Pattern spellings;

  Unit(Kind kind, double metres, String spellings) {
    this.kind = kind;
    this.metres = metres;
    this.spellings = Pattern.compile(spellings);
  }

  /** The unit that a word in lower case names. */
  static Optional<Unit> named(String word) {
    return Arrays.stream(values())
        .filter(unit -> unit.spellings.matcher(word).matches())
        .findFirst();
  }

  /** What turns a length in one unit into one in another; 1 unless both are known lengths. */
  static double factor(@Nullable Unit from, @Nullable Unit to) {
    return from == null || to == null || from.kind != Kind.LENGTH ? 1 : from.metres / to.metres;
  }

  @Override
  public String toString() {
    return this == DB ? "dB" : name().toLowerCase(Locale.ROOT);
  }
}
