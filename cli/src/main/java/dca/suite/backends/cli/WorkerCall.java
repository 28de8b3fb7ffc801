package dca.suite.backends.cli;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.ChildSolver;
import dca.suite.backends.campaign.Entrant;
import dca.suite.backends.campaign.Job;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.campaign.Worker;
import dca.suite.common.system.Child;
import dca.suite.common.system.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * How a campaign asks a child process for one solve. The child gets the campaign's own arguments
 * too, so that it reads the same files in the same way.
 */
final class WorkerCall {
  /**
   * The problem on which an entrant's parameters are tried. The slash keeps its name apart from any
   * file's.
   */
  private static final Problem TRIAL =
      new Problem("trial/", Network.squareGrid(1, 3, Radio.PAPER), Demand.of(1, 1, 1));

  private WorkerCall() {}

  /** A tiny solve, to see whether an entrant's parameters are accepted. */
  static Job trial(Entrant entrant) {
    return new Job(TRIAL.name(), Formulation.PRINTED, entrant.name(), 0);
  }

  /**
   * The parent's side, given the program's main class and the arguments after the command's name.
   */
  static ChildSolver solver(CampaignSettings settings, Class<?> entryPoint, List<String> own) {
    List<String> order = List.copyOf(settings.problems().keySet());
    return new ChildSolver(
        (job, scratch) ->
            Processes.java(
                Processes.classPath(),
                Worker.jvmOptions(scratch, settings.megabytes()),
                entryPoint.getName(),
                Stream.concat(
                        Stream.of(
                            "backends",
                            "--worker",
                            "" + order.indexOf(job.problem()),
                            job.formulation().name(),
                            job.backend(),
                            "" + job.seed(),
                            scratch.toString()),
                        own.stream())
                    .toList()),
        Child.hardDeadline(settings.seconds()),
        settings.megabytes());
  }

  /** The child's side, given the words after {@code --worker}. */
  static void answer(
      List<String> words,
      IntFunction<Problem> problems,
      EntrantOptions entrants,
      Worker.Terms terms) {
    int index = Integer.parseInt(words.get(0));
    Problem problem = index < 0 ? TRIAL : problems.apply(index);
    Job job =
        new Job(
            problem.name(),
            Formulation.valueOf(words.get(1)),
            words.get(2),
            Integer.parseInt(words.get(3)));
    Worker.run(problem, job, entrants.named(job.backend()), terms, Path.of(words.get(4)));
  }
}
