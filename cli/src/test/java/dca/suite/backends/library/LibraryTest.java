package dca.suite.backends.library;

import static org.assertj.core.api.Assertions.assertThat;

import dca.audit.PlanAudit;
import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.time.Deadline;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LibraryTest {
  private static final Library LIBRARY = Library.installed();

  @Test
  void theFilesAndTheSetsFollowTheirRules() {
    List<Rules.Draft> drafts = Rules.all();
    assertThat(LIBRARY.index().instances().stream().map(Library.Entry::file))
        .containsExactlyElementsOf(drafts.stream().map(Rules.Draft::file).toList());
    for (Rules.Draft draft : drafts) {
      assertThat(LIBRARY.folder().resolve(draft.file())).hasContent(draft.text());
      assertThat(LIBRARY.problem(draft.name()).held()).isEqualTo(draft.held());
    }
    assertThat(LIBRARY.index().sets()).isEqualTo(LibraryMaker.sets(LIBRARY.index().instances()));
    assertThat(LIBRARY.set("standard")).hasSizeGreaterThanOrEqualTo(30);
  }

  private static List<Library.Entry> entries(boolean open) {
    return LIBRARY.index().instances().stream()
        .filter(entry -> entry.family().equals("open") == open)
        .toList();
  }

  @Test
  void theCheckerConfirmsEveryPlanAndBoundOfTheSmallerInstances() {
    assertConfirmed(entries(false));
  }

  /** Their certificates weigh up to 182 cells, and take some seconds each to confirm. */
  @Test
  @Tag("slow")
  void theCheckerConfirmsEveryPlanAndBoundOfTheOpenInstances() {
    assertConfirmed(entries(true));
  }

  private static void assertConfirmed(List<Library.Entry> entries) {
    assertThat(entries).isNotEmpty();
    for (Library.Entry entry : entries) {
      Instance instance = InstanceReader.read(LIBRARY.folder().resolve(entry.file()));
      PlanFile file =
          PlanFile.read(LIBRARY.folder().resolve("plans/" + entry.name() + ".json"), instance);
      PlanFile.Step step = file.steps().get(0);
      assertThat(step.channels()).isEqualTo(entry.channels());
      assertThat(PlanAudit.of(instance, file, step, Deadline.never()).detail())
          .as(entry.name())
          .isEqualTo(
              entry.bound() == entry.channels()
                  ? "optimality certified"
                  : "bound " + entry.bound() + " certified");
    }
  }
}
