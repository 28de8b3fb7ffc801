package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One command, run in this process: its exit code and what it printed. */
record Run(int code, String out, String err) {
  static Run dca(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Run(
        Dca.run(new PrintWriter(out), new PrintWriter(err, true), arguments),
        out.toString(),
        err.toString());
  }

  /** Runs a command whose arguments have no spaces in them. */
  static Run run(String line) {
    return dca(line.split(" ", -1));
  }

  /** What a successful command printed. */
  String text() {
    assertThat(code).as(out + err).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(text());
  }
}
