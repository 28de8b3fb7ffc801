package dca.suite.cli;

import dca.io.AtomicFile;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.JmhFiles;
import dca.suite.regressions.results.JmhMeta;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder in which a test lays out a history, and runs {@code dca trend} on it.
 *
 * @param root holds the history in "runs", and the page
 */
record TrendFolder(Path root) {
  Path path(String name) {
    return root.resolve("runs").resolve(name);
  }

  Path page() {
    return root.resolve("out/trend.html");
  }

  /** The entry of p.B.run, with one fork. */
  static String millis(double time) {
    return JmhFiles.entry("p.B.run", "avgt", "ms/op", time);
  }

  void save(String name, String... entries) {
    JmhFiles.save(path(name), entries);
  }

  /** A file for each time, named by a pattern and a count from {@code first}. */
  TrendFolder runs(String pattern, int first, double... times) {
    for (int run = 0; run < times.length; run++) {
      save(Text.format(pattern, first + run), millis(times[run]));
    }
    return this;
  }

  /** The files 001.json, 002.json and so on. */
  TrendFolder runs(double... times) {
    return runs("%03d.json", 1, times);
  }

  /** Saves the record of {@code dca bench} beside a file. Apostrophes stand for quotes. */
  void describe(String name, String cpu, String unmeasured) {
    AtomicFile.write(
        JmhMeta.fileOf(path(name)),
        "{'formatVersion':1,'provenance':{'commit':'c','jdk':'j','cpu':'%s','os':'o','time':'t'},'unmeasured':{%s}}"
            .formatted(cpu, unmeasured)
            .replace('\'', '"'));
  }

  /** Saves a record that says how, of what and when a run was made. */
  void record(String name, String profile, String commit, String time) {
    AtomicFile.write(
        JmhMeta.fileOf(path(name)),
        "{'formatVersion':1,'profile':'%s','provenance':{'commit':'%s','jdk':'j','cpu':'c','os':'o','time':'%s'}}"
            .formatted(profile, commit, time)
            .replace('\'', '"'));
  }

  /** Runs on the whole folder. */
  Run trend(String... flags) {
    return trendOn(List.of(""), flags);
  }

  Run trendOn(List<String> names, String... flags) {
    return Run.dca(
        Stream.of(
                Stream.of("trend", "--out", page().toString()),
                names.stream().map(name -> path(name).toString()),
                Arrays.stream(flags))
            .flatMap(words -> words)
            .toArray(String[]::new));
  }

  /** Each row of the table, as "RUN against RUN: VERDICT RATIO". */
  static List<String> shifts(Run run) {
    return run.text()
        .lines()
        .map(line -> line.split(" {2,}", -1))
        .filter(cells -> cells.length == 9 && !cells[0].equals("run"))
        .map(cells -> cells[0] + " against " + cells[1] + ": " + cells[4] + " " + cells[5])
        .toList();
  }
}
