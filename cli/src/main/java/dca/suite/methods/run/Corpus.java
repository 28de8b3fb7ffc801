package dca.suite.methods.run;

import dca.demand.Instance;
import dca.method.Experiment;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.backends.library.Library;
import dca.suite.common.command.Subcommand;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the methods plan.
 *
 * @param instances in the user's order
 * @param noun what one of them is called
 * @param source where they come from, as words that follow their count
 * @param layouts their layouts, if they are ours
 * @param bestKnown by an instance's name, the fewest channels in the library's records
 */
public record Corpus(
    List<Instance> instances,
    String noun,
    String source,
    List<Layout> layouts,
    Map<String, Integer> bestKnown) {
  /** The first of our layouts. */
  public static Corpus ofLayouts(int count) {
    return new Corpus(
        Experiment.layouts(count),
        "layout",
        "drawn by the paper's rule",
        PaperLayouts.first(count),
        Map.of());
  }

  /** A user's own instances. */
  public static Corpus ofFiles(List<Instance> instances) {
    return new Corpus(instances, "instance", "from your files", List.of(), Map.of());
  }

  /** A set of the library, without the models that fix channels in advance, as no method can. */
  public static Corpus ofSet(Library library, String set) {
    List<Instance> instances = new ArrayList<>();
    Map<String, Integer> bestKnown = new HashMap<>();
    for (Library.Entry entry : library.set(set).stream().map(library::entry).toList()) {
      if (entry.held().isEmpty()) {
        instances.add(library.instance(entry));
        bestKnown.put(entry.name(), entry.channels());
      }
    }
    Subcommand.require(
        !instances.isEmpty(),
        "every model of the set '" + set + "' fixes channels in advance, which no method can");
    return new Corpus(
        instances, "instance", "of the set " + library.title(set), List.of(), bestKnown);
  }

  /** A count of instances, such as "9 layouts". */
  public String count(int number) {
    return Text.count(number, noun);
  }
}
