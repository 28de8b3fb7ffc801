package dca.formulation.pattern;

/** Cells that hold one channel, each at a place from 0. */
public interface Holders {
  /** The number of holders. */
  int size();

  /** The holder at a place. */
  int holder(int place);

  /** How much more interference the holder at a place tolerates. */
  double slack(int place);

  /** What a newcomer would get from the holder at a place. */
  double gainFrom(int place, int newcomer);

  /** What the holder at a place would get from a newcomer. */
  double gainAt(int place, int newcomer);
}
