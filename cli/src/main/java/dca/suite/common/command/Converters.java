package dca.suite.common.command;

import dca.method.Planner;
import dca.network.Radio;
import dca.suite.common.text.Text;
import java.util.Locale;
import java.util.function.DoublePredicate;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values that must lie in a range. */
public final class Converters {
  private Converters() {}

  private static double number(String text, DoublePredicate allowed, String wanted) {
    double value =
        text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
            ? Double.parseDouble(text)
            : Double.NaN;
    if (!Double.isFinite(value) || !allowed.test(value)) {
      throw new TypeConversionException("'" + text + "' is not " + wanted);
    }
    return value;
  }

  /** A whole number within limits. An option with limits of its own has a subclass. */
  public abstract static class Whole implements ITypeConverter<Integer> {
    private final int least;
    private final int most;

    protected Whole(int least, int most) {
      this.least = least;
      this.most = most;
    }

    @Override
    public final Integer convert(String text) {
      return (int)
          number(
              text,
              value -> value >= least && value <= most && value == (int) value,
              Text.format("a whole number of %d or more, up to the limit of %,d", least, most));
    }
  }

  /** A number above 0. */
  public static final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value > 0, "a positive number");
    }
  }

  /** A gain or a loss, with or without its unit. */
  public static final class Signal implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text.replaceFirst("(?i) *db[mw]?$", ""), value -> true, "a number");
    }
  }

  /** A power of 0 or more, as a plain number or in decibels. */
  public static final class Noise implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String wanted =
          "a noise in the unit of the file's powers, such as 1e-10, or in decibels of that unit:"
              + " -100dB is -100 dBm beside powers in dBm or mW";
      return text.matches("(?i).*db")
          ? Radio.ofDecibels(
              number(text.replaceFirst("(?i) *db$", ""), value -> Math.abs(value) <= 300, wanted))
          : number(text, value -> value >= 0, wanted);
    }
  }

  /** A number from 0 to 1. */
  public static final class Probability implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value >= 0 && value <= 1, "a probability from 0 to 1");
    }
  }

  /** A whole number of 0 or more. */
  public static final class FromZero extends Whole {
    public FromZero() {
      super(0, Integer.MAX_VALUE);
    }
  }

  /** A whole number of 1 or more. */
  public static final class FromOne extends Whole {
    public FromOne() {
      super(1, Integer.MAX_VALUE);
    }
  }

  /** A number of threads, or of processes at a time. */
  public static final class Threads extends Whole {
    public Threads() {
      super(1, Planner.MAX_THREADS);
    }
  }

  /** A number of seeds or forks. A thousand are more than any interval needs. */
  public static final class Repeats extends Whole {
    public Repeats() {
      super(1, 1000);
    }
  }

  /** A number of percent, with or without its sign, as a share. */
  public static final class Percent implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(
              text.replaceFirst("%$", ""),
              value -> value > 0 && value <= 100,
              "a percentage above 0 and at most 100")
          / 100;
    }
  }

  /** A plain ratio, decibels, or one of the paper's two by name. */
  public static final class Threshold implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String lower = text.strip().toLowerCase(Locale.ROOT);
      if (lower.equals("b2") || lower.equals("b3")) {
        return lower.equals("b2") ? Radio.B2 : Radio.B3;
      }
      return lower.endsWith("db")
          ? Radio.ofDecibels(
              number(
                  lower.replaceFirst(" *db$", ""),
                  value -> Math.abs(value) <= 300,
                  "a number of decibels"))
          : number(
              text,
              value -> value > 0,
              "a positive ratio, a value in decibels such as 18dB, B2 or B3");
    }
  }
}
