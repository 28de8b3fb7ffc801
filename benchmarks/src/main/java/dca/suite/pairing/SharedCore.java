package dca.suite.pairing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.regression.JmhRunner;
import dca.suite.regression.Profile;
import dca.suite.regression.Variant;
import dca.suite.system.Processes;
import dca.suite.text.Text;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Runs a fork of each build at the same time on one core.
 *
 * <p>Each core of a shared machine has its own slow spells. The kernel switches between the two
 * forks every few milliseconds, so both meet the same ones, however long an operation is. The first
 * iteration runs unpinned, so that a thread pool gets its usual size. The rest of the warm-up is
 * shared, so that neither JIT gets ahead of the other. {@link CoreSharingProfiler} tells what to
 * take out of the times.
 */
final class SharedCore {
  /** Threads beside the worker that do more than this share of the work need cores of their own. */
  private static final double MOST_FOR_HELPERS = 0.2;

  /**
   * The range of the factor on the JIT's thresholds. It is under 1, since a fork stands still while
   * it compiles, and at the usual thresholds would still be warming up when it is measured.
   */
  private static final double EARLIEST_JIT = 0.25;

  private static final double LATEST_JIT = 0.5;

  /** Up to a page, so that no alignment of the heap lasts from pair to pair. */
  private static final int MOST_PADDING = 4096;

  /** A second pair nearly halves the time. Each more would take two more heaps of memory. */
  private static final int MOST_PAIRS_AT_ONCE = 2;

  private SharedCore() {}

  /** Sharing a core turned out to be wrong or impossible. The message says why. */
  static final class Unsuitable extends Exception {
    private static final long serialVersionUID = 1;

    Unsuitable(String reason) {
      super(reason);
    }
  }

  /** Why a variant's forks should not share a core, as far as can be told without running them. */
  static Optional<String> whyUnsuitable(Variant variant) {
    if (variant.threads() > 1) {
      return Optional.of("it runs on " + variant.threads() + " threads");
    }
    if (!Set.of("avgt", "thrpt").contains(variant.mode())) {
      return Optional.of("its mode times single calls");
    }
    return Pinning.whyUnsupported();
  }

  /** How many pairs may run at once. */
  static int pairsAtOnce() {
    return Math.min(MOST_PAIRS_AT_ONCE, Pinning.allowedCores().size());
  }

  /**
   * Runs pairs at once, each on a core of its own.
   *
   * @param builds the builds of the first pair, then those of the next
   * @return one fork's result for each of the builds
   */
  static List<ObjectNode> run(List<JmhRunner> builds, JmhRunner.Call call, Random random)
      throws Unsuitable {
    List<Fork> forks = new ArrayList<>();
    try {
      for (int pair = 0; pair < builds.size() / 2; pair++) {
        String jit = jitOptions(random);
        forks.add(new Fork(builds.get(2 * pair), call, jit, random));
        forks.add(new Fork(builds.get(2 * pair + 1), call, jit, random));
      }
      try {
        measure(forks, call.timing(), random);
      } catch (IOException e) {
        // If a benchmark failed, it fails again when it runs alone, and is reported then.
        throw new Unsuitable("a fork did not keep step with the other");
      }
      return forks.stream().map(Fork::result).toList();
    } catch (IOException e) {
      throw new Unsuitable("the temporary folder takes no socket");
    } finally {
      forks.forEach(Fork::close);
    }
  }

  /**
   * Compiling in the foreground makes the JIT's choices repeatable, so equal code gets equal
   * machine code. When it compiles varies from pair to pair, so that an edit's luck averages out.
   */
  private static String jitOptions(Random random) {
    return Text.format(
        "-Xbatch,-XX:CompileThresholdScaling=%.3f", random.nextDouble(EARLIEST_JIT, LATEST_JIT));
  }

  private static void measure(List<Fork> forks, Profile.Timing timing, Random random)
      throws IOException, Unsuitable {
    List<Integer> cores = new ArrayList<>(Pinning.allowedCores());
    Collections.shuffle(cores, random);
    // The warm-up counts up to 0.
    for (int iteration = Math.min(0, 1 - timing.warmups());
        iteration < timing.iterations();
        iteration++) {
      for (int index = 0; index < forks.size(); index++) {
        Fork fork = forks.get(index);
        long process = fork.in().readLong();
        if (fork.in().readDouble() > MOST_FOR_HELPERS && iteration == 0) {
          throw new Unsuitable("it works on several threads");
        }
        if (!Pinning.pin(process, cores.get(index / 2))) {
          throw new Unsuitable("this system does not let us choose a core");
        }
      }
      for (Fork fork : forks) {
        fork.release();
      }
      if (iteration >= 0) {
        for (Fork fork : forks) {
          fork.ownShares.add(fork.in().readDouble());
        }
      }
    }
  }

  /** One side's JMH process, and the line to the profiler in its fork. */
  private static final class Fork {
    private final Path folder = Processes.scratchFolder();
    private final ServerSocketChannel server =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final CompletableFuture<ArrayNode> results;
    private final List<Double> ownShares = new ArrayList<>();
    private @Nullable SocketChannel channel;

    Fork(JmhRunner build, JmhRunner.Call plain, String jit, Random random) throws IOException {
      Path socket = folder.resolve("socket").toAbsolutePath();
      try {
        server.bind(UnixDomainSocketAddress.of(socket));
        copyProfiler();
      } catch (IOException e) {
        server.close();
        Processes.delete(folder);
        throw e;
      }
      List<String> options = new ArrayList<>(plain.options());
      String padding = "-Ddca.padding=" + "x".repeat(1 + random.nextInt(MOST_PADDING));
      options.addAll(
          List.of(
              "-prof",
              CoreSharingProfiler.class.getName() + ":" + jit + "," + padding + ";" + socket));
      JmhRunner.Call call =
          new JmhRunner.Call(
              plain.benchmark(), plain.timing(), options, List.of(folder.toAbsolutePath()));
      results =
          CompletableFuture.supplyAsync(
                  () -> build.run(call), work -> new Thread(work, "jmh").start())
              // Nobody must go on waiting for a fork that never connects.
              .whenComplete((result, failure) -> IOUtils.closeQuietly(server));
    }

    private void copyProfiler() throws IOException {
      String name = CoreSharingProfiler.class.getName().replace('.', '/') + ".class";
      try (InputStream bytes =
          requireNonNull(CoreSharingProfiler.class.getResourceAsStream("/" + name))) {
        FileUtils.copyInputStreamToFile(bytes, folder.resolve(name).toFile());
      }
    }

    private SocketChannel connected() throws IOException {
      if (channel == null) {
        channel = server.accept();
      }
      return channel;
    }

    DataInputStream in() throws IOException {
      return new DataInputStream(Channels.newInputStream(connected()));
    }

    void release() throws IOException {
      connected().write(ByteBuffer.allocate(1));
    }

    ObjectNode result() {
      ObjectNode result = (ObjectNode) Processes.await(results).get(0);
      // JMH does not record a profiler's options. This is the one that all pairs share.
      result.withArrayProperty("jvmArgs").add("-Xbatch");
      return ForkResults.withoutWaiting(result, ownShares);
    }

    /** A fork that has not finished fails at its next iteration. */
    void close() {
      IOUtils.closeQuietly(channel, server);
      results.exceptionally(calledOff -> JsonNodeFactory.instance.arrayNode()).join();
      Processes.delete(folder);
    }
  }
}
