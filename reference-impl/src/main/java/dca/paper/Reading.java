package dca.paper;

/**
 * Departures from our reading of Section 4.1. They serve the errata, and check the study of
 * readings.
 */
public enum Reading {
  /** The first cell has the most waiting neighbours (the pseudo-code), not most demand nearby. */
  COUNT_NEIGHBOURS,
  /** Of two middle candidates, the median is the cheaper. */
  LOWER_MEDIAN,
  /** Eq. 3 is not checked at the newcomer (the pseudo-code), so plans may be invalid. */
  ONE_SIDED_CHECK
}
