package dca.io;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dca.demand.Assumptions;
import dca.io.ReadOptions.Model;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The keys of a plan file that say how its instance was read. docs/formats.md describes each. */
@JsonIgnoreProperties(ignoreUnknown = true)
record PlanOrigin(
    Optional<Integer> reader,
    Optional<String> model,
    Optional<List<String>> readWith,
    Optional<List<String>> ignores,
    Optional<Object> method) {
  /** The version of the rules for reading an instance. Release 1 stored none. */
  static final int READER = 2;

  /** The options that release 1 recorded, under the cellular model and for links. */
  private static final Pattern ALWAYS_RECORDED = Pattern.compile("--(alpha|own-distance|noise) .*");

  /** Room for the largest plan of any instance, since this one's is not yet known. */
  private static final Room ANY_PLAN = Room.forMore(10L * Limits.VOLUME, 3L * Limits.VOLUME, 32);

  static PlanOrigin of(Path plan) {
    return JsonFiles.read(plan, PlanOrigin.class, StoredPlan.VERSION, ANY_PLAN);
  }

  private List<String> options() {
    return readWith.orElse(List.of());
  }

  /** Sets the plan's model and rows wherever the user has not chosen others, and says so. */
  void adopt(ReadOptions options) {
    // A plan written by hand names no method, and is judged under today's defaults.
    boolean old = reader.isEmpty() && method.isPresent();
    options.asIs |= old;
    options.paperForSites = old || model.equals(Optional.of("paper"));
    for (Model each : Model.values()) {
      // To ask for the paper's model also waives the doubts about columns that only others read.
      boolean asked = each != Model.PAPER || options().contains("--model paper");
      if (options.model == null && asked && model.equals(Optional.of(each.toString()))) {
        options.model = each;
      }
    }
    boolean ownRows = !options.where.isEmpty();
    for (String option : options()) {
      String[] words = option.split(" ", 2);
      String value =
          words.length < 2 ? "" : words[1].replaceFirst("(?s)^'(.*)'$", "$1").replace("'\\''", "'");
      if (words[0].equals("--where") && !ownRows && value.contains("=")) {
        options.where(value.split("=", 2)[0], value.split("=", 2)[1]);
      } else if (words[0].equals("--sheet") && options.sheet == null) {
        options.sheet(value);
      }
      options.skipHidden |= option.equals("--skip-hidden");
    }
    if (model.isPresent() || !options().isEmpty()) {
      options.listener.accept(
          "The plan is for "
              + describe(new Assumptions(model, options(), List.of()))
              + (old
                  ? ". It is from release 1, which misread some columns and units; see"
                      + " CHANGELOG.md."
                  : "."));
    }
  }

  /**
   * What the plan assumes. It refuses an instance that was read without one of the plan's options,
   * unless {@code asIs} is more than one of those.
   */
  Assumptions assumptions(Path plan, Assumptions now, boolean asIs) {
    // Under another model than its own, a plan's size of a cell means nothing.
    String moot =
        model.equals(now.model()) ? "--model paper" : "--model paper|--(own-distance|spacing) .*";
    List<String> missing =
        options().stream()
            .filter(
                option ->
                    !now.options().contains(option)
                        && !(model.equals(Optional.of("paper")) && option.matches(moot)))
            .toList();
    boolean madeAsIs = options().contains("--as-is");
    if (!missing.isEmpty() && (!asIs || (madeAsIs && !missing.equals(List.of("--as-is"))))) {
      throw new InputException(
          plan,
          "this plan was made with %s; pass %s too%s"
              .formatted(
                  String.join(" ", options()),
                  String.join(" ", missing),
                  madeAsIs ? "" : ", or --as-is to judge it under " + describe(now)));
    }
    List<String> options = new ArrayList<>(options());
    if (reader.isEmpty()) {
      // Of an option that the plan had no way to record, the user's word is all that there is.
      boolean stations = model.filter(name -> !name.equals("paper")).isPresent();
      now.options().stream()
          .filter(option -> !(stations && ALWAYS_RECORDED.matcher(option).matches()))
          .forEach(options::add);
    }
    return new Assumptions(model, options.stream().distinct().toList(), ignores.orElse(List.of()));
  }

  /** Says how a plan was made and how its instance was read, if the two differ. */
  static Optional<String> mismatch(Assumptions made, Assumptions now) {
    boolean sameModel =
        made.model().isEmpty() || now.model().isEmpty() || made.model().equals(now.model());
    return sameModel && Set.copyOf(settings(made)).equals(Set.copyOf(settings(now)))
        ? Optional.empty()
        : Optional.of(
            "the plan is for " + describe(made) + ", and is judged under " + describe(now));
  }

  private static List<String> settings(Assumptions assumptions) {
    return assumptions.options().stream().filter(option -> !option.startsWith("--model ")).toList();
  }

  private static String describe(Assumptions assumptions) {
    String model =
        assumptions.model().map(name -> "the model " + Words.quote(name)).orElse("the file");
    List<String> settings = settings(assumptions);
    return Printable.line(
        model + " with " + (settings.isEmpty() ? "no option" : String.join(" ", settings)));
  }
}
