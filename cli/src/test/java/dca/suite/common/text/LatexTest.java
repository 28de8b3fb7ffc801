package dca.suite.common.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexTest {
  @Test
  void markupStaysText() {
    assertThat(Latex.escape("\\input{x} 5% & a_b--c"))
        .isEqualTo("\\textbackslash{}input\\{x\\} 5\\% \\& a\\_b-{}-{}c");
  }

  @Test
  void aTableOfAwkwardTextCompiles(@TempDir Path folder) throws IOException {
    assumeTrue(
        Processes.run(folder, List.of("pdflatex", "--version")).exitCode() == 0,
        "there is no pdflatex on the PATH");
    DataTable table = new DataTable("awkward", "a heading that has [many] words & lines", "ρ ≥ γ²");
    IntStream.range(' ', 0x250)
        .mapToObj(Character::toString)
        .forEach(character -> table.add(character + "x", 1.5));
    table.add("[1] \\end{tabular} 信道 😀 “quoted” and long enough to be prose", -2);
    Files.writeString(folder.resolve("table.tex"), Latex.of(table));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\input{table}\\end{document}");

    Processes.Exit exit =
        Processes.run(
            folder, List.of("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"));

    assertThat(exit.exitCode()).as(exit.tail()).isZero();
  }
}
