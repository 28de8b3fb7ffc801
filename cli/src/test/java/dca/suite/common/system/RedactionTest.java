package dca.suite.common.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
  /** The expected text has # for a digest. */
  private static void assertGives(UnaryOperator<String> redaction, String given, String expected) {
    String once = redaction.apply(given);
    assertThat(once.replaceAll("sha256:\\p{XDigit}{16}", "#")).isEqualTo(expected);
    assertThat(redaction.apply(once)).isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xmx1g",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-Xbatch",
        "--enable-native-access=ALL-UNNAMED",
        "--add-opens=java.base/java.lang=ALL-UNNAMED"
      })
  void aSizeOrASwitchStays(String option) {
    assertThat(Redaction.option(option)).isEqualTo(option);
  }

  @ParameterizedTest
  @CsvSource({
    "-Dpin=1234, -Dpin=#",
    "-javaagent:/home/ann/a.jar=key, -javaagent:#",
    "-agentlib:jdwp=address=box:5005, -agentlib:#",
    "-XX:HeapDumpPath=/home/ann, -XX:HeapDumpPath=#",
    "-Xlog:gc:file=/home/ann/gc.log, -Xlog:#",
    "-Xbootclasspath/a:/home/ann/a.jar, -Xbootclasspath/a:#",
    "--module-path=/home/ann, --module-path=#",
    "@/home/ann/options, #",
    "-word, #"
  })
  void anyOtherOptionKeepsOnlyItsName(String option, String expected) {
    assertGives(Redaction::option, option, expected);
    assertThat(Redaction.option(option + "2")).isNotEqualTo(Redaction.option(option));
  }

  @ParameterizedTest
  @CsvSource({"-Dmode=fast, -Dmode=fast", "-Ddata=/home/ann/d, -Ddata=#", "-DapiKey=x, -DapiKey=#"})
  void anOptionThatWasGivenStaysUnlessItIsAPathOrASecret(String option, String expected) {
    assertGives(Redaction::givenOption, option, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Picked up JAVA_TOOL_OPTIONS: -Dpin=1 -Xmx1g | Picked up JAVA_TOOL_OPTIONS: ...
          NOTE: Picked up JDK_JAVA_OPTIONS: @/home/ann/x | NOTE: Picked up JDK_JAVA_OPTIONS: ...
          java -Dpin=1 Main | java -Dpin=# Main
          /home/ann/bin/s.sh: line 3: x | s.sh: line 3: x
          cannot open "/home/Ann Lee/My Data/a.txt" now | cannot open "a.txt" now
          cbc /opt/a/m.mps -solve -solu /opt/b/s.txt | cbc m.mps -solve -solu s.txt
          at file:/home/ann/a.jar and ../ann/b.jar | at file:a.jar and b.jar
          C:\\Users\\ann\\a.txt is missing | a.txt is missing
          from https://ann:pw@example.org/ann/code.git | from https:code.git
          SCRATCH/model.mps: 3/4 rows, 5 nodes/s, 1 / 2 | SCRATCH/model.mps: 3/4 rows, 5 nodes/s, 1 / 2
          """)
  void anotherProgramsTextLosesItsFoldersAndOptions(String text, String expected) {
    assertGives(Redaction::text, text, expected);
  }

  @Test
  void aLongLineOfSlashesDoesNoHarm() {
    assertThat(Redaction.text("/a".repeat(100_000))).endsWith("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /home/ann/s.sh {model} {solution} | s.sh {model} {solution}
          "/home/Ann Lee/s.sh" ann/conf --log=/var/ann/l | s.sh conf --log=l
          highs:log_file=/home/ann/l.txt,presolve=off | highs:log_file=l.txt,presolve=off
          gurobi:WLSSecret=abc,Cuts=0 | gurobi:WLSSecret=#,Cuts=0
          s.sh  "a b" | s.sh  "a b"
          """)
  void aCommandKeepsTheLastNameOfEachPath(String command, String expected) {
    assertGives(Redaction::command, command, expected);
  }

  @ParameterizedTest
  @CsvSource({"/home/Ann Lee/a.txt, #/a.txt", "/a, /a", "1/2, 1/2"})
  void aParameterIsTheSameAloneAndInAKey(String value, String expected) {
    assertGives(Redaction::parameter, value, expected);
    assertThat(Redaction.parameter("B.run f=" + value + " g=x/y [avgt]"))
        .isEqualTo("B.run f=" + Redaction.parameter(value) + " g=x/y [avgt]");
  }
}
