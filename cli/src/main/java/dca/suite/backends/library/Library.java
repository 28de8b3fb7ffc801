package dca.suite.backends.library;

import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.io.InstanceReader;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.suite.backends.campaign.BestKnown;
import dca.suite.backends.campaign.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The instances in instances/library, with what its index says of them.
 *
 * @param folder where it is
 * @param index its index.json
 */
public record Library(Path folder, Index index) {
  static final int FORMAT_VERSION = 1;
  static final String INDEX = "index.json";

  /**
   * The index, key for key.
   *
   * @param version of the sets. It rises whenever one of them changes.
   * @param sets the instances of each set
   * @param instances all of them
   */
  public record Index(int version, Map<String, List<String>> sets, List<Entry> instances) {}

  /**
   * One instance.
   *
   * @param name its name
   * @param family the rule that made it
   * @param file its file. Its best known plan is plans/NAME.json.
   * @param cells its cells
   * @param calls its total demand
   * @param formulations those that apply to it
   * @param channels the channels of the best known plan
   * @param bound the best bound that {@code dca check} confirms
   * @param held the cells that must keep their channels, in a locality model
   */
  public record Entry(
      String name,
      String family,
      String file,
      int cells,
      int calls,
      List<Formulation> formulations,
      int channels,
      int bound,
      Optional<Problem.Held> held) {}

  /**
   * The library that came with this program: beside the launcher, or else at or above the current
   * folder.
   */
  public static Library installed() {
    return find()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the folder instances/library is missing; it belongs beside the dca launcher"));
  }

  /** The same, or empty where its folder is missing. */
  public static Optional<Library> find() {
    Path start =
        Optional.ofNullable(System.getProperty("dca.launcher"))
            .map(Path::of)
            .orElse(Path.of(""))
            .toAbsolutePath();
    return Stream.iterate(start, Objects::nonNull, Path::getParent)
        .map(place -> place.resolve("instances/library"))
        .filter(place -> Files.exists(place.resolve(INDEX)))
        .findFirst()
        .map(Library::in);
  }

  private static Library in(Path folder) {
    return new Library(
        folder,
        JsonFiles.readStored(folder.resolve(INDEX), Index.class, FORMAT_VERSION, Room.USUAL));
  }

  /** The names of a stored set's instances. */
  public List<String> set(String name) {
    return set(name, "");
  }

  private List<String> set(String name, String otherChoices) {
    List<String> names = index.sets().get(name.toLowerCase(Locale.ROOT));
    if (names == null) {
      throw new IllegalArgumentException(
          "there is no set '"
              + name
              + "'; choose from "
              + otherChoices
              + String.join(", ", index.sets().keySet()));
    }
    return names;
  }

  /** The problems of a stored set, or of one draw of a {@link RankingSet}. */
  public List<Problem> problems(String set, int draw) {
    return RankingSet.draws(set)
        ? RankingSet.problems(set, draw)
        : set(set, RankingSet.NAME + ", ").stream().map(this::problem).toList();
  }

  /** A set's name with its version. */
  public String title(String set) {
    return set.toLowerCase(Locale.ROOT) + ", version " + index.version();
  }

  /** A problem from a user's file, with our family if it is one of ours, wherever it lies. */
  public Problem recognised(Problem own) {
    String name = own.name();
    if (index.instances().stream().noneMatch(entry -> entry.name().equals(name))) {
      return own;
    }
    Problem stored = problem(name);
    return new Problem(name, stored.network(), stored.demand()).digest().equals(own.digest())
        ? new Problem(
            name,
            own.network(),
            own.demand(),
            stored.family(),
            own.formulations(),
            own.held(),
            own.known())
        : own;
  }

  /** Reads an instance of a set. */
  public Problem problem(String name) {
    Entry entry = entry(name);
    Instance instance = instance(entry);
    return new Problem(
        name,
        instance.network(),
        instance.steps().get(0),
        entry.family(),
        entry.formulations(),
        entry.held(),
        Optional.of(new BestKnown(entry.channels(), entry.bound(), Double.NaN)));
  }

  /** What the index says of an instance of a set. */
  public Entry entry(String name) {
    return index.instances().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** An entry's network and its one step of demand, under the entry's name. */
  public Instance instance(Entry entry) {
    Instance read = InstanceReader.read(folder.resolve(entry.file()));
    return new Instance(
        entry.name(), read.network(), read.steps().subList(0, 1), read.map(), read.assumptions());
  }
}
