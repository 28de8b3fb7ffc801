package dca.mip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An integer linear program that minimises. It is built up, then handed to a back end. */
public final class Model {
  /**
   * A column, which takes whole values.
   *
   * @param name unique in the model; letters, digits and underscores
   * @param lower its least value
   * @param upper its greatest value, possibly infinite
   * @param cost its coefficient in the objective
   */
  public record Variable(String name, double lower, double upper, double cost) {}

  /** How a row's sum compares with its right side. */
  public enum Sense {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /**
   * A constraint. The arrays are shared, and must not be changed.
   *
   * @param variables the columns in it, each once
   * @param coefficients their coefficients
   * @param sense the comparison
   * @param rightSide the constant
   */
  public record Row(int[] variables, double[] coefficients, Sense sense, double rightSide) {
    /** The least sum allowed. */
    public double lower() {
      return sense == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : rightSide;
    }

    /** The greatest sum allowed. */
    public double upper() {
      return sense == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : rightSide;
    }
  }

  /** A row under construction. One of the three comparisons adds it to the model. */
  public final class Sum {
    private final IntStream.Builder columns = IntStream.builder();
    private final DoubleStream.Builder coefficients = DoubleStream.builder();

    private Sum() {}

    /** Adds a term, unless its coefficient is zero. */
    public Sum plus(double coefficient, int variable) {
      if (coefficient != 0) {
        columns.add(variable);
        coefficients.add(coefficient);
      }
      return this;
    }

    /** Requires sum ≤ value. */
    public void atMost(double value) {
      close(Sense.AT_MOST, value);
    }

    /** Requires sum ≥ value. */
    public void atLeast(double value) {
      close(Sense.AT_LEAST, value);
    }

    /** Requires sum = value. */
    public void exactly(double value) {
      close(Sense.EQUAL, value);
    }

    private void close(Sense sense, double value) {
      rows.add(new Row(columns.build().toArray(), coefficients.build().toArray(), sense, value));
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private @Nullable String maximised;

  /**
   * A model whose costs are the negatives of a quantity to maximise. It is solved like any other,
   * and only a file shows the difference.
   */
  public static Model maximising(String quantity) {
    Model model = new Model();
    model.maximised = quantity;
    return model;
  }

  /** The name of the quantity, if this model is {@link #maximising} one. */
  public Optional<String> maximised() {
    return Optional.ofNullable(maximised);
  }

  /** Adds a whole-number variable from 0 to {@code upper}, and returns its index. */
  public int integer(String name, double upper, double cost) {
    variables.add(new Variable(name, 0, upper, cost));
    return variables.size() - 1;
  }

  /** Adds a 0/1 variable, and returns its index. */
  public int binary(String name, double cost) {
    return integer(name, 1, cost);
  }

  /** Holds a variable at one value. */
  public void fix(int index, double value) {
    Variable old = variables.get(index);
    variables.set(index, new Variable(old.name(), value, value, old.cost()));
  }

  /** Starts a row. */
  public Sum sum() {
    return new Sum();
  }

  /** The columns, by index. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The constraints. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The objective at the given values. */
  public double objective(double[] values) {
    return IntStream.range(0, variables.size())
        .mapToDouble(k -> variables.get(k).cost() * values[k])
        .sum();
  }

  /** Whether the values satisfy every bound and row, up to rounding. */
  public boolean accepts(double[] values) {
    double slack = 1e-9;
    for (Row row : rows) {
      double sum = 0;
      for (int k = 0; k < row.variables().length; k++) {
        sum += row.coefficients()[k] * values[row.variables()[k]];
      }
      if (sum < row.lower() - slack || sum > row.upper() + slack) {
        return false;
      }
    }
    return IntStream.range(0, values.length)
        .allMatch(
            k -> values[k] >= variables.get(k).lower() && values[k] <= variables.get(k).upper());
  }
}
