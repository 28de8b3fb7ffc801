package dca.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.time.Deadline;
import java.util.concurrent.Phaser;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnsTest {
  private final Deadline deadline = Deadline.never();
  private final Turns turns = new Turns(deadline);

  private record Scripted(BooleanSupplier ready, Runnable turn) implements Stage {
    @Override
    public boolean isReady() {
      return ready.getAsBoolean();
    }

    @Override
    public boolean takeTurn(Deadline pause) {
      turn.run();
      return false;
    }
  }

  @Test
  void aRotationSkipsAStageThatIsNotReadyAndEndsAtTheDeadline() {
    StringBuilder order = new StringBuilder();
    turns.add(new Scripted(() -> true, () -> order.append('a')), 1);
    turns.add(new Scripted(() -> order.length() > 2, () -> order.append('b')), 1);
    turns.add(new Scripted(() -> order.length() > 5, deadline::cancel), 1);
    turns.add(new Scripted(() -> true, () -> order.append('d')), 1);
    turns.rotate();
    assertThat(order).hasToString("adabdab");
  }

  @Test
  void aStageCanWaitForARound() {
    StringBuilder order = new StringBuilder();
    turns.add(new Scripted(() -> true, () -> order.append(turns.round())), 1);
    turns.add(new Scripted(() -> turns.round() == 2, deadline::cancel), 1);
    turns.rotate();
    assertThat(order).hasToString("012");
  }

  /** Each stage waits for the other, so this ends only if they run at once. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoStagesRunAtOnceAndAFaultOnEitherThreadStopsBothAndReachesTheCaller(boolean onCaller) {
    Thread caller = Thread.currentThread();
    Phaser both = new Phaser(2);
    Runnable turn =
        () -> {
          both.arriveAndAwaitAdvance();
          if (caller.equals(Thread.currentThread()) == onCaller) {
            throw new IllegalStateException("a fault");
          }
          while (!deadline.expired()) {
            Thread.onSpinWait();
          }
        };
    turns.add(new Scripted(() -> true, turn), 1);
    turns.add(new Scripted(() -> true, turn), 1);
    assertThatThrownBy(() -> turns.shareByProgress(true)).hasMessage("a fault");
  }
}
