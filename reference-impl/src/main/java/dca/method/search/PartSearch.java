package dca.method.search;

import dca.formulation.pattern.Holders;
import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;

/**
 * Makes the moves of {@link dca.method.search.LocalSearch} in one part of a large network. A move
 * costs the calls of the near cells, whatever the network's size. It is put off if it would touch a
 * cell outside the part, so the searches of different parts can run at once.
 */
final class PartSearch {

  /** In a first plan, the moves for a call before a new channel is opened for it. */
  private static final int MOVES_PER_CALL = 10;

  private final NearAssignment assignment;
  private final long[] penalties;
  private final SplittableRandom random;
  private final Ejection ejection;
  private final int[] leftChannel;
  private final long[] tabuUntil;
  private final List<NearHolders> nearby = new ArrayList<>();
  private IntPredicate inside = cell -> true;
  private int[] waiting = new int[16];
  private int waitingCount;
  private int channels;
  private long moves;

  /** The {@linkplain NearAssignment#gains gains} of the cell in hand. */
  private double[] gains = {};

  /** The holders of one channel that are near the cell in hand. */
  private final class NearHolders implements Holders {
    private int[] cells = new int[8];
    private int[] calls = new int[8];

    /** Each holder's place among the near cells. */
    private int[] ranks = new int[8];

    private int size;

    void add(int cell, int call, int rank) {
      if (size == cells.length) {
        cells = Arrays.copyOf(cells, 2 * size);
        calls = Arrays.copyOf(calls, 2 * size);
        ranks = Arrays.copyOf(ranks, 2 * size);
      }
      ranks[size] = rank;
      cells[size] = cell;
      calls[size++] = call;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int holder(int place) {
      return cells[place];
    }

    @Override
    public double slack(int place) {
      return assignment.slack(calls[place]);
    }

    @Override
    public double gainFrom(int place, int newcomer) {
      return assignment.gain(gains, 2 * ranks[place], newcomer, cells[place]);
    }

    @Override
    public double gainAt(int place, int newcomer) {
      return assignment.gain(gains, 2 * ranks[place] + 1, cells[place], newcomer);
    }
  }

  /** The penalties are by cell, and shared with the searches of other parts. */
  PartSearch(
      Network network, NearAssignment assignment, long[] penalties, SplittableRandom random) {
    this.assignment = assignment;
    this.penalties = penalties;
    this.random = random;
    ejection = new Ejection(network, penalties);
    leftChannel = new int[network.size()];
    tabuUntil = new long[network.size()];
  }

  /** Starts on a part. {@code part} tests whether a cell and all its near cells lie in it. */
  void enter(IntPredicate part, int channelCount) {
    inside = part;
    channels = channelCount;
    waitingCount = 0;
  }

  /** The channels in use, with those that {@link #assignAll} has opened. */
  int channels() {
    return channels;
  }

  /** Places calls on channels from {@code firstChannel} up, and opens more as they are needed. */
  void assignAll(int[] cells, int firstChannel) {
    for (int cell : cells) {
      push(cell);
      for (int tries = 1; waitingCount > 0; tries++) {
        move(firstChannel, penalty -> Allowance.ANY_COST);
        if (waitingCount > 0 && (tries % MOVES_PER_CALL == 0 || channels == firstChannel)) {
          channels++;
        }
      }
    }
  }

  /** Moves until no call waits, or {@code allowed} moves or the time end. Returns the moves. */
  long run(int[] cells, long allowed, Deadline deadline) {
    return run(cells, allowed, penalty -> Allowance.patient(penalty, random), deadline);
  }

  /** As above, where {@code allowance} maps a cell's penalty to the total that it may eject. */
  long run(int[] cells, long allowed, LongUnaryOperator allowance, Deadline deadline) {
    Arrays.stream(cells).forEach(this::push);
    long done = 0;
    for (; done < allowed && waitingCount > 0 && (done % 32 != 0 || !deadline.expired()); done++) {
      move(0, allowance);
    }
    return done;
  }

  private void push(int cell) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
    }
    waiting[waitingCount++] = cell;
  }

  private void move(int firstChannel, LongUnaryOperator allowance) {
    moves++;
    int pick = random.nextInt(waitingCount);
    int cell = waiting[pick];
    waiting[pick] = waiting[--waitingCount];
    if (!inside.test(cell)) {
      return;
    }
    gather(cell);
    int cheapest =
        ejection.cheapest(
            nearby.subList(firstChannel, channels),
            tabuUntil[cell] >= moves ? leftChannel[cell] - firstChannel : -1,
            cell,
            assignment.background(cell),
            allowance.applyAsLong(penalties[cell]),
            random);
    penalties[cell]++;
    if (cheapest < 0) {
      push(cell);
      return;
    }
    int channel = firstChannel + cheapest;
    int[] leaving = ejection.chosen(nearby.get(channel));
    for (int holder : leaving) {
      if (!inside.test(holder)) {
        return;
      }
    }
    for (int holder : leaving) {
      assignment.unassign(holder, channel);
      push(holder);
      leftChannel[holder] = channel;
      tabuUntil[holder] = moves + 1 + random.nextInt(Ejection.TABU_MOVES);
    }
    assignment.assign(cell, channel);
  }

  /** Sorts the calls of a cell and its near cells by channel. */
  private void gather(int cell) {
    while (nearby.size() < channels) {
      nearby.add(new NearHolders());
    }
    for (NearHolders holders : nearby) {
      holders.size = 0;
    }
    gains = assignment.gains(cell);
    gatherCalls(cell, -1);
    int[] near = assignment.near(cell);
    for (int rank = 0; rank < near.length; rank++) {
      gatherCalls(near[rank], rank);
    }
  }

  private void gatherCalls(int cell, int rank) {
    for (int call = assignment.firstCall(cell); call < assignment.firstCall(cell + 1); call++) {
      if (assignment.channel(call) != NearAssignment.WAITING) {
        nearby.get(assignment.channel(call)).add(cell, call, rank);
      }
    }
  }
}
