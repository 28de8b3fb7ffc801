package dca.suite.cli;

import dca.suite.common.command.Heading;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help} in groups: the commands by job, and the options by {@link Heading}. */
final class GroupedHelp {
  /** The heading of the options that come before any other heading. */
  private static final String FIRST = "Options";

  /** The heading of --help and --version. */
  private static final String LAST = "Help";

  private GroupedHelp() {}

  /** Applies to the command and all its subcommands, whose jobs {@code jobOf} gives by name. */
  static void install(CommandLine line, UnaryOperator<String> jobOf) {
    var sections = new HashMap<>(line.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::options);
    sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
    sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> commands(help, jobOf));
    line.setHelpSectionMap(sections);
  }

  private static String commands(Help help, UnaryOperator<String> jobOf) {
    Map<String, Map<String, Help>> jobs = new LinkedHashMap<>();
    help.subcommands()
        .forEach(
            (name, command) ->
                jobs.computeIfAbsent(jobOf.apply(name), job -> new LinkedHashMap<>())
                    .put(name, command));
    StringBuilder text = new StringBuilder();
    jobs.forEach((job, commands) -> text.append(section(job, help.commandList(commands))));
    return text.toString();
  }

  private static String options(Help help) {
    StringBuilder text = new StringBuilder();
    byHeading(help.commandSpec().options().stream().filter(option -> !option.hidden()).toList())
        .forEach(
            (heading, options) ->
                text.append(
                    section(
                        heading,
                        help.optionListExcludingGroups(
                            options,
                            help.createDefaultLayout(),
                            null,
                            help.parameterLabelRenderer()))));
    return text.toString();
  }

  private static Map<String, List<OptionSpec>> byHeading(List<OptionSpec> options) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    Map<Class<?>, String> latestInClass = new HashMap<>();
    String heading = FIRST;
    for (OptionSpec option : options) {
      if (option.usageHelp() || option.versionHelp()) {
        heading = LAST;
      } else if (option.userObject() instanceof Field field) {
        Heading own = field.getAnnotation(Heading.class);
        heading =
            own == null
                ? latestInClass.getOrDefault(field.getDeclaringClass(), heading)
                : own.value();
        latestInClass.put(field.getDeclaringClass(), heading);
      }
      groups.computeIfAbsent(heading, unused -> new ArrayList<>()).add(option);
    }
    return groups;
  }

  private static String section(String heading, String lines) {
    return System.lineSeparator() + heading + ":" + System.lineSeparator() + lines;
  }
}
