package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.demand.Instance;
import dca.io.Inspection.Column;
import dca.io.Inspection.SkippedRow;
import dca.network.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest extends SampleReading {
  private Path saved(String sample) throws IOException {
    return Files.write(folder.resolve("saved"), bytes(sample));
  }

  @Test
  void aSiteTableTellsItsColumnsSkippedRowsAndGeography() throws IOException {
    Inspection found =
        InstanceReader.inspect(
            saved("Our sites/id,x_km,y_km,owner/a,0,0,p/b,2,0,p/c,2,0,q/d,2,2,q"), options);
    assertThat(found.format()).isEqualTo(Inspection.Format.SITES);
    assertThat(found.source()).isEqualTo("text parted by commas");
    assertThat(found.columns())
        .containsExactly(
            new Column("id", "id", ""),
            new Column("x", "x_km", "km"),
            new Column("y", "y_km", "km"));
    assertThat(found.ignoredInBrief()).isEqualTo("'owner'");
    assertThat(found.skippedRows()).containsExactly(new SkippedRow("line 1", "a title"));
    assertThat(found.sites())
        .contains(
            new Inspection.Sites(
                3, 2, new Point(2, 2, 0), "km", Optional.of(1000.0), List.of(), true));
    assertThat(found.typicalConflicts()).isEqualTo(3);
    assertThat(notes).containsAll(found.notes());
  }

  @Test
  void sitesOfDifferentPowerAreNotAlike() throws IOException {
    assertThat(InstanceReader.inspect(saved("x,y,power_w/0,0,1/9,0,2"), options).sites())
        .map(Inspection.Sites::alike)
        .contains(false);
  }

  @Test
  void aGraphHasNoRadioAndNoSites() throws IOException {
    Inspection found = InstanceReader.inspect(saved("p edge 3 2/e 1 2/e 2 3"), options);
    assertThat(found.format()).isEqualTo(Inspection.Format.GRAPH);
    assertThat(found.radio()).isEmpty();
    assertThat(found.sites()).isEmpty();
    assertThat(found.typicalConflicts()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2.5/0 4", "load/1/2.5/0/4", "id,load/r2c2,4/r1c1,1/r2c1,0/r1c2,2.5"})
  void loadsComeInTheCellsOrderFromEachForm(String sample) throws IOException {
    assertThat(InstanceReader.readLoads(saved(sample), read("1 1/1 1")))
        .containsExactly(1, 2.5, 0, 4);
  }

  @Test
  void aCellWithNoLoadIsNamed() throws IOException {
    Instance instance = read("1 1/1 1");
    assertThatThrownBy(() -> InstanceReader.readLoads(saved("id,load/r1c1,1"), instance))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no load for cell 'r1c2'");
  }
}
