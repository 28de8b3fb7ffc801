package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LeadTest {
  @Test
  void aFewCandidatesAreNamedAndManyAreCounted() {
    assertThat(new Lead("c", 6, List.of("b", "a"), 4).doubt())
        .isEqualTo("4 instances cannot tell which of a, b and c is best");
    assertThat(new Lead("g", 6, List.of("a", "b", "c", "d", "e", "f"), 4).doubt())
        .isEqualTo("4 instances cannot tell which of 7 candidates is best");
  }
}
