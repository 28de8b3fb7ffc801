package dca.io;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.method.SolverTolerance;
import dca.mip.Model;
import dca.mip.Model.Row;
import dca.mip.Model.Variable;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Exports a step as an integer program for any solver, as {@code dca export} does: {@link #model}
 * builds the program, and a constant of this enum writes it. Every coefficient is written with the
 * digits that give it back exactly.
 */
public enum ModelFile {
  /** Free-format MPS. */
  MPS,
  /** CPLEX LP. */
  LP;

  /** Some readers of LP files limit the length of a line. */
  private static final int TERMS_PER_LINE = 6;

  /**
   * The integer program whose minimum is the fewest channels that meet a demand. It has as many
   * channels to choose from as the paper's heuristic needs.
   *
   * @param warnings hears if the network is so hard that a solver's plan needs a check
   * @throws IllegalArgumentException if a solver's tolerances could lead it to a wrong optimum, if
   *     there is no demand, or if the program passes the size limit
   */
  public static Model model(
      Network network, Demand demand, Formulation formulation, Consumer<String> warnings) {
    Model model = modelAsIs(network, demand, formulation);
    if (formulation != Formulation.PATTERNS) {
      SolverTolerance.require("this model", network, demand, model, warnings);
    }
    return model;
  }

  /** The program of {@link #model}, even if solvers may get it wrong. */
  public static Model modelAsIs(Network network, Demand demand, Formulation formulation) {
    if (demand.total() == 0) {
      throw new IllegalArgumentException("there is no demand, so there is no model to write");
    }
    formulation.requireFits(network, demand);
    int channels = new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels();
    return formulation.build(network, demand, channels).model();
  }

  /** Saves a model in this format. The file is written whole or not at all. */
  public void save(Model model, Path file) {
    AtomicFile.write(file, out -> write(model, out));
  }

  /** Writes a model in this format, and leaves the writer open. */
  public void write(Model model, Writer out) throws IOException {
    if (this == MPS) {
      writeMps(model, out);
    } else {
      writeLp(model, out);
    }
  }

  private static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  private static void writeLp(Model model, Writer out) throws IOException {
    List<Variable> variables = model.variables();
    double sign = model.maximised().isPresent() ? -1 : 1;
    out.write(
        model.maximised().map(name -> "Maximize\n " + name).orElse("Minimize\n channels") + ":");
    writeTerms(
        out,
        variables,
        IntStream.range(0, variables.size()).toArray(),
        variables.stream().mapToDouble(variable -> sign * variable.cost()).toArray());
    out.write("\nSubject To\n");
    int index = 0;
    for (Row row : model.rows()) {
      out.write(" row_" + ++index + ":");
      boolean empty = row.variables().length == 0;
      writeTerms(
          out,
          variables,
          empty ? new int[1] : row.variables(),
          empty ? new double[1] : row.coefficients());
      out.write(symbol(row, " <= ", " >= ", " = ") + number(row.rightSide()) + "\n");
    }
    out.write("Bounds\n");
    for (Variable variable : variables) {
      String upper = Double.isFinite(variable.upper()) ? " <= " + number(variable.upper()) : "";
      out.write(" " + number(variable.lower()) + " <= " + variable.name() + upper + "\n");
    }
    out.write("General\n");
    for (Variable variable : variables) {
      out.write(" " + variable.name() + "\n");
    }
    out.write("End\n");
  }

  private static void writeTerms(
      Writer out, List<Variable> variables, int[] columns, double[] coefficients)
      throws IOException {
    for (int k = 0; k < columns.length; k++) {
      out.write(
          (k > 0 && k % TERMS_PER_LINE == 0 ? "\n  " : "")
              + (coefficients[k] < 0 ? " - " : " + ")
              + number(Math.abs(coefficients[k]))
              + " "
              + variables.get(columns[k]).name());
    }
  }

  private static String symbol(Row row, String atMost, String atLeast, String equal) {
    return switch (row.sense()) {
      case AT_MOST -> atMost;
      case AT_LEAST -> atLeast;
      case EQUAL -> equal;
    };
  }

  /** Not every reader of MPS can be told to maximise. */
  private static String mpsObjective(Model model) {
    return model.maximised().map(name -> "minus_" + name).orElse("channels");
  }

  private static void writeMps(Model model, Writer out) throws IOException {
    List<Row> rows = model.rows();
    // FREE tells CBC's reader not to expect fixed columns; other readers pass over it.
    out.write("NAME dca FREE\nROWS\n N " + mpsObjective(model) + "\n");
    for (int row = 0; row < rows.size(); row++) {
      out.write(symbol(rows.get(row), " L", " G", " E") + " row_" + (row + 1) + "\n");
    }
    out.write("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
    writeColumns(model, out);
    out.write(" MARKER 'MARKER' 'INTEND'\nRHS\n");
    for (int row = 0; row < rows.size(); row++) {
      out.write(" RHS row_" + (row + 1) + " " + number(rows.get(row).rightSide()) + "\n");
    }
    out.write("BOUNDS\n");
    for (Variable variable : model.variables()) {
      String name = " BOUND " + variable.name();
      if (variable.lower() == variable.upper()) {
        out.write(" FX" + name + " " + number(variable.lower()) + "\n");
      } else if (Double.isFinite(variable.upper())) {
        out.write(" UP" + name + " " + number(variable.upper()) + "\n");
      } else {
        out.write(" PL" + name + "\n");
      }
    }
    out.write("ENDATA\n");
  }

  /**
   * MPS lists coefficients by column, and the model holds them by row. Each column's entries are
   * gathered first, as a row's index and a place in that row packed into one long.
   */
  private static void writeColumns(Model model, Writer out) throws IOException {
    List<LongStream.Builder> entries =
        Stream.generate(LongStream::builder).limit(model.variables().size()).toList();
    for (int row = 0; row < model.rows().size(); row++) {
      int[] columns = model.rows().get(row).variables();
      for (int k = 0; k < columns.length; k++) {
        entries.get(columns[k]).add((long) row << 32 | k);
      }
    }
    for (int column = 0; column < entries.size(); column++) {
      Variable variable = model.variables().get(column);
      out.write(
          " " + variable.name() + " " + mpsObjective(model) + " " + number(variable.cost()) + "\n");
      for (long entry : entries.get(column).build().toArray()) {
        int row = (int) (entry >> 32);
        double coefficient = model.rows().get(row).coefficients()[(int) entry];
        out.write(" " + variable.name() + " row_" + (row + 1) + " " + number(coefficient) + "\n");
      }
    }
  }
}
