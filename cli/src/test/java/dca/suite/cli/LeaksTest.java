package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Provenance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants a secret and a folder's name, and looks for both in all that a command gives. */
class LeaksTest {
  private static final String SECRET = "hunter2";
  private static final String OWN = "Ann Lee";

  @TempDir Path folder;
  private Path own;
  private Path out;

  @BeforeEach
  void makeFolders() throws IOException {
    own = Files.createDirectories(folder.resolve(OWN));
    out = Files.createDirectories(folder.resolve("out"));
  }

  private void assertNoLeak(String printed) throws IOException {
    assertThat(printed).doesNotContain(SECRET, OWN);
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
            .as(file.toString())
            .doesNotContain(SECRET, OWN, folder.toString());
      }
    }
  }

  /** Runs a command in a JVM with the secret in its environment. Leaves out that JVM's own echo. */
  private String planted(String... arguments) {
    return planted(0, arguments);
  }

  private String planted(int exitCode, String... arguments) {
    String option = "=-Ddb.pin=" + SECRET;
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "JAVA_TOOL_OPTIONS" + option,
                "JDK_JAVA_OPTIONS" + option,
                "_JAVA_OPTIONS" + option,
                "OTHER=" + SECRET + "b"));
    command.addAll(
        Processes.java(Processes.classPath(), List.of(), Dca.class.getName(), List.of(arguments)));
    Processes.Exit exit = Processes.run(own, command);
    assertThat(exit.exitCode()).as(exit.output()).isEqualTo(exitCode);
    return exit.output().replaceFirst("(.*Picked up .*\n){3}", "");
  }

  /** A result as plain JMH, or an earlier release, stores it. */
  private String stored(String name, String pin) throws IOException {
    Path file = own.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(
            file,
            """
            [{"benchmark": "a.B.run", "mode": "avgt", "jvm": "%1$s/java", "params": {"file": "%1$s/d.txt"},
              "jvmArgs": ["-Ddb.pin=%2$s", "-javaagent:%1$s/a.jar", "-Xmx1g"],
              "primaryMetric": {"scoreUnit": "ns/op", "rawData": [[%3$s0], [%3$s1], [%3$s0]]}}]
            """
                .formatted(own, pin, pin.equals(SECRET) ? 10 : 20))
        .toString();
  }

  @Test
  void compareSeesThatOptionsDifferAndPrintsOnlyTheirDigests() throws IOException {
    String old = stored("old.json", SECRET);
    String now = stored("new.json", SECRET + "b");
    for (String format : List.of("text", "json", "markdown")) {
      Run run = dca("compare", old, now, "--format", format);
      assertThat(run.out() + run.err()).contains("differ in JVM options", "-Xmx1g", "d.txt");
      assertNoLeak(run.out() + run.err());
    }
    assertThat(dca("compare", old, stored("same.json", SECRET)).err()).doesNotContain("differ");
  }

  @Test
  void aTrendNamesNoFolderAboveItsRuns() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("trend", "--json", "--out", out + "/t.html"));
    for (int run = 1; run < 9; run++) {
      arguments.add(stored("v" + run + "/jmh.json", run < 5 ? SECRET : SECRET + "b"));
    }
    arguments.add(Files.writeString(own.resolve("empty.json"), "[]").toString());
    arguments.add(Files.writeString(folder.resolve("elsewhere.json"), "[]").toString());
    String printed = dca(arguments.toArray(String[]::new)).text();
    assertThat(printed).contains("v5", "differ in JVM options", "empty.json");
    assertNoLeak(printed);
  }

  @Test
  @Tag("slow")
  void benchStoresADigestThatEqualsTheValueInAnEarlierRun() throws IOException {
    Path file = out.resolve("new.json");
    assertNoLeak(
        planted(
            "bench",
            "BoundsBenchmark.cluster",
            "--profile=smoke",
            "--jvm-args=-Ddata='" + own + "'",
            "--out=" + file));
    String text = Files.readString(file);
    String earlier = text.replace("sha256:" + Provenance.digest(SECRET), SECRET);
    assertThat(earlier).contains("-Ddb.pin=" + SECRET);
    Path old = Files.writeString(own.resolve("old.json"), earlier);
    assertThat(dca("compare", old.toString(), file.toString()).err()).doesNotContain("differ");
  }

  @Test
  @Tag("slow")
  void aCampaignKeepsItsSolversLastNameAndStillTellsTwoSolversApart() throws IOException {
    String script = "#!/bin/sh\necho \"ran $0\"\necho \"in $PWD with $OTHER\"\nenv\nexit 1\n";
    for (Path place : List.of(own, folder)) {
      assertThat(Files.writeString(place.resolve("s.sh"), script).toFile().setExecutable(true))
          .isTrue();
    }
    Path grid = Files.writeString(own.resolve("grid.txt"), "1 1\n1 1\n");
    assertNoLeak(planted(4, campaign(grid, own)));
    assertThat(out.resolve("report.html")).content().contains("mine (s.sh {model} {solution})");
    assertThat(Processes.filesEndingIn(".txt", out.resolve("logs")).get(0))
        .content()
        .contains("ran s.sh", " with $OTHER");
    assertThat(dca(campaign(grid, folder)).err()).contains("differs in: entrants");
    assertThat(dca(campaign(grid, own)).out()).contains("crashed with exit code 1");

    // An earlier release stored the whole command, and its solves have the same digest.
    Path shard = Files.move(out, own.resolve("shard"));
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode settings = (ObjectNode) mapper.readTree(shard.resolve("settings.json").toFile());
    settings.remove("digests");
    settings.withObjectProperty("entrants").put("mine", command(own));
    mapper.writeValue(shard.resolve("settings.json").toFile(), settings);
    String merged = dca("backends", "--merge", shard.toString(), "--out", out.toString()).out();
    assertThat(merged).contains("crashed with exit code 1");
    assertNoLeak(merged);
  }

  private static String command(Path place) {
    return "'" + place.resolve("s.sh") + "' {model} {solution}";
  }

  private String[] campaign(Path grid, Path place) {
    return new String[] {
      "backends",
      grid.toString(),
      "--backend=none",
      "--formulation=printed",
      "--seeds=1",
      "--solver=mine=" + command(place),
      "--out=" + out
    };
  }
}
