package dca.suite.regressions.runner;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.common.text.Text;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.probe.Order;
import dca.suite.regressions.probe.Probe;
import dca.suite.regressions.results.Conditions;
import dca.suite.regressions.results.WarmUp;
import dca.suite.regressions.runner.WindowHooks.Coverage;
import dca.time.Deadline;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * One JVM that runs one {@link Workload}, and our end of the connection to its {@link Probe}. The
 * fork stands still after each message until it gets an answer, so several can be kept in step.
 */
public final class Fork implements AutoCloseable {
  /** What a fork has to say. */
  public enum Message {
    /** It shares a core, and is about to open its timed window. */
    READY,
    /** It has done an iteration. */
    REPORT,
    /** It has ended, and has a result. */
    ENDED
  }

  /** How often a wait looks at the deadline. */
  private static final int POLL_MILLISECONDS = 100;

  /** How often we look for the result, once the fork has closed its connection. */
  private static final int WIND_UP_MILLISECONDS = 10;

  /** Ctrl-C reaches the fork as well as us. Its death must not be taken for a failure. */
  private static final int SIGNAL_MILLISECONDS = 200;

  /** JMH interrupts an iteration at its time-out. One that goes on for this much longer is hung. */
  private static final int GRACE_SECONDS = 30;

  /** JMH would wait half a minute for the threads that a benchmark leaves running. */
  private static final String SHORT_SHUTDOWN = "-Djmh.shutdownTimeout=5";

  private final Workload workload;
  private final Profile.Timing timing;
  private final Deadline deadline;
  private final boolean sharesCore;
  private final ServerSocket server;
  private final HostProcess host;
  private final List<Iteration> warmUp = new ArrayList<>();
  private final List<Iteration> measured = new ArrayList<>();
  private @Nullable Socket socket;
  private @Nullable ObjectNode entry;
  private long processId;

  /**
   * Starts a fork.
   *
   * @param sharingOptions the further JVM options of a fork that shares a core; empty for any other
   */
  public Fork(
      Workload workload, Profile.Timing timing, List<String> sharingOptions, Deadline deadline) {
    this.workload = workload;
    this.timing = timing;
    this.deadline = deadline;
    sharesCore = !sharingOptions.isEmpty();
    try {
      server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
      server.setSoTimeout(POLL_MILLISECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException("JMH needs a loopback socket", e);
    }
    List<String> unrecorded = new ArrayList<>(sharingOptions);
    unrecorded.add(SHORT_SHUTDOWN);
    String probe = watched() ? Probe.options(server.getLocalPort(), sharesCore, unrecorded) : null;
    host = workload.build().takeHost();
    host.give(
        new Order(
            workload.declaration(),
            workload.parameters(),
            iterations(),
            workload.build().jvmArgs(workload.declaration(), workload.jvmArgs()),
            workload.jvmArgs(),
            probe,
            host.resultFile()));
  }

  /** Runs one fork, with the machine to itself. */
  public static Measured alone(Workload workload, Profile.Timing timing, Deadline deadline)
      throws OutOfTime {
    try (Fork fork = new Fork(workload, timing, List.of(), deadline)) {
      while (fork.next() != Message.ENDED) {
        fork.answer(fork.isWarm());
      }
      return fork.result(0);
    }
  }

  private boolean watched() {
    return workload.coverage() != Coverage.UNKNOWN;
  }

  /**
   * A single shot is timed after just the shots that it asks for: with none, it is a cold start.
   */
  private boolean countsAreItsOwn() {
    return workload.singleShot() && timing.warmUpLimit() > 0;
  }

  private Order.@Nullable Iterations iterations() {
    int warmUps = (int) Math.ceil(1000 * timing.warmUpLimit() / timing.milliseconds());
    return countsAreItsOwn()
        ? null
        : new Order.Iterations(warmUps, Math.max(1, timing.iterations()), timing.milliseconds());
  }

  /**
   * Waits for the next message.
   *
   * @throws BenchmarkFailure if the fork ends with an error, or hangs
   */
  public Message next() throws OutOfTime {
    long patience = workload.declaration().timeoutSeconds() + GRACE_SECONDS;
    Deadline hung = watched() ? Deadline.after((double) patience) : Deadline.never();
    while (!deadline.expired()) {
      if (hung.expired()) {
        throw new BenchmarkFailure(
            Text.format(
                "an iteration had not ended after %d s, which is past its @Timeout", patience));
      }
      Optional<Message> message = poll();
      if (message.isPresent()) {
        return message.get();
      }
    }
    throw new OutOfTime();
  }

  private Optional<Message> poll() throws OutOfTime {
    try {
      if (socket == null) {
        socket = server.accept();
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(POLL_MILLISECONDS);
      }
      DataInputStream in = new DataInputStream(socket.getInputStream());
      // The probe sends each message in one piece, so only its first byte can be waited for.
      if (in.readUnsignedByte() == Probe.READY) {
        processId = in.readLong();
        return Optional.of(Message.READY);
      }
      Iteration iteration = Iteration.readFrom(in);
      (iteration.measured() ? measured : warmUp).add(iteration);
      return Optional.of(Message.REPORT);
    } catch (SocketTimeoutException silent) {
      return ended();
    } catch (IOException closed) {
      pause(WIND_UP_MILLISECONDS);
      return ended();
    }
  }

  private Optional<Message> ended() throws OutOfTime {
    if (!host.finished()) {
      return Optional.empty();
    }
    try {
      workload.build().requireUnchanged();
      entry = host.result();
      return Optional.of(Message.ENDED);
    } catch (BenchmarkFailure failure) {
      pause(SIGNAL_MILLISECONDS);
      if (deadline.expired()) {
        throw new OutOfTime();
      }
      throw failure;
    }
  }

  private static void pause(int milliseconds) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
  }

  /** Whether the fork is still in its warm-up, and has had enough of that. */
  public boolean isWarm() {
    return measured.isEmpty() && !countsAreItsOwn() && WarmUpRule.over(warmUp, timing);
  }

  /** Lets the fork go on. After a {@link Message#REPORT} of its warm-up, that may be ended. */
  public void answer(boolean endWarmUp) {
    try {
      requireNonNull(socket).getOutputStream().write(endWarmUp ? Probe.END_WARM_UP : Probe.GO_ON);
    } catch (IOException hasDied) {
      // The wait for its next message will say why.
    }
  }

  /** The fork's process, once it has been {@link Message#READY}. */
  public long processId() {
    return processId;
  }

  /** The iterations so far, warm-up first. */
  public List<Iteration> reports() {
    List<Iteration> all = new ArrayList<>(warmUp);
    all.addAll(measured);
    return all;
  }

  /** The iterations that give the scores, once the fork has {@link Message#ENDED}. */
  public List<Iteration> counted() {
    List<Iteration> counted = new ArrayList<>(measured);
    if (timing.iterations() == 0) {
      // The first iteration is cold however quiet it was.
      counted.addAll(0, WarmUpRule.latest(warmUp.subList(1, warmUp.size()), timing));
    }
    return counted;
  }

  /**
   * The scores, once the fork has {@link Message#ENDED}.
   *
   * @param secondsPerPage what is taken out of a shared core's scores for each page of new memory
   */
  public Measured result(double secondsPerPage) {
    ObjectNode scores = requireNonNull(entry);
    ForkResults.correctSettings(scores, workload.parameters());
    List<Iteration> counted =
        counted().stream().map(each -> each.withoutGrowth(secondsPerPage)).toList();
    List<Double> bytes = counted.stream().map(Iteration::bytesPerOperation).toList();
    List<Double> shares = counted.stream().map(Iteration::ownShare).toList();
    if (timing.iterations() == 0) {
      // They all go into the score of the one iteration that JMH has measured.
      double operations = (double) counted.stream().mapToLong(Iteration::operations).sum();
      double each = counted.stream().mapToDouble(Iteration::ownSeconds).sum() / operations;
      bytes = List.of(counted.stream().mapToDouble(Iteration::bytes).sum() / operations);
      shares = List.of(each * (double) measured.get(0).operations() / measured.get(0).seconds());
      scores.put(
          "measurementTime",
          Math.round(1000 * timing.quietSeconds() + timing.milliseconds()) + " ms");
    }
    if (watched()) {
      scores.put("warmupIterations", warmUp.size() + measured.size() - counted.size());
      ForkResults.replaceBytes(scores, bytes);
    }
    if (sharesCore) {
      ForkResults.withoutWaiting(scores, shares);
    }
    return new Measured(
        scores,
        new Conditions(
            List.of(recordedWarmUp(scores.path("warmupIterations").asInt())),
            workload.declaration().members(),
            workload.coverage() == Coverage.EXACT),
        counted);
  }

  private WarmUp recordedWarmUp(int iterations) {
    WarmUp.Ending ending;
    if (countsAreItsOwn() || timing.warmUpLimit() == 0) {
      ending = WarmUp.Ending.FIXED;
    } else if (!watched()) {
      return new WarmUp(iterations, timing.warmUpLimit(), WarmUp.Ending.UNWATCHED);
    } else {
      ending = WarmUpRule.settled(warmUp, timing) ? WarmUp.Ending.SETTLED : WarmUp.Ending.UNSETTLED;
    }
    return new WarmUp(iterations, Math.round(100 * WarmUpRule.seconds(warmUp)) / 100.0, ending);
  }

  @Override
  public void close() {
    if (entry == null) {
      host.close();
    } else {
      workload.build().giveBack(host);
    }
    IOUtils.closeQuietly(socket, server);
  }
}
