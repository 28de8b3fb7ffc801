package dca.method;

import dca.formulation.Formulation;
import dca.heuristic.Policy;
import dca.mip.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options given to a {@link Planner}. A method reads those that it needs, with its own
 * defaults. An option that was given and never read is reported as ignored.
 */
final class Settings {
  /** One option. */
  static final class Setting<T> {
    private final String name;
    private @Nullable T value;
    private boolean asked;

    private Setting(String name) {
      this.name = name;
    }

    void set(T given) {
      value = given;
    }

    /** The value if one was given. This does not count as using it. */
    Optional<T> peek() {
      return Optional.ofNullable(value);
    }

    T or(T otherwise) {
      markUsed();
      return value == null ? otherwise : value;
    }

    void markUsed() {
      asked = true;
    }
  }

  private final List<Setting<?>> all = new ArrayList<>();
  private Consumer<String> listener = notice -> {};

  private double keptSeconds = Double.POSITIVE_INFINITY;

  final Setting<Double> timeLimit = setting("time-limit");
  final Setting<Policy> policy = setting("policy");
  final Setting<Formulation> formulation = setting("formulation");
  final Setting<Long> iterations = setting("iterations");
  final Setting<Integer> maxLocality = setting("max-locality");
  final Setting<Integer> seed = setting("seed");
  final Setting<Backend> backend = setting("backend");
  final Setting<Integer> threads = setting("threads");

  private <T> Setting<T> setting(String name) {
    Setting<T> setting = new Setting<>(name);
    all.add(setting);
    return setting;
  }

  /** The time limit, for a method that keeps to it at any size. A late step gets a notice. */
  double secondsPerStep(double otherwise) {
    keptSeconds = timeLimit.or(otherwise);
    return keptSeconds;
  }

  /** What {@link #secondsPerStep} gave, or infinity if the method has not asked. */
  double keptSeconds() {
    return keptSeconds;
  }

  void listen(Consumer<String> notices) {
    listener = notices;
  }

  void notice(String text) {
    listener.accept(text);
  }

  /** The names of the settings that were given and never asked for. */
  List<String> ignored() {
    return all.stream()
        .filter(each -> each.value != null && !each.asked)
        .map(each -> each.name)
        .toList();
  }
}
