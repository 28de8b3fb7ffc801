package dca.paper.tuned;

/** Meets one demand after another, a channel at a time, without allocating. */
sealed interface Filler permits BitSetFiller, ListFiller {
  /** Begins a plan. The array is left as it is. */
  void start(int[] demand);

  /** Whether some cell still needs a channel. */
  boolean anyWaiting();

  /** Gives the next channel to waiting cells until none can join. Returns how many took it. */
  int fillChannel();

  /** The array, always the same, that begins with the last channel's holders as they joined. */
  int[] holders();
}
