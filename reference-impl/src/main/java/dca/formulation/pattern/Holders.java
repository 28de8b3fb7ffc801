package dca.formulation.pattern;

/** Cells that hold one channel, each at a place from 0. */
public interface Holders {
  /** The number of holders. */
  int size();

  /** The holder at a place. */
  int holder(int place);

  /** How much more interference the holder at a place tolerates. */
  double slack(int place);
}
