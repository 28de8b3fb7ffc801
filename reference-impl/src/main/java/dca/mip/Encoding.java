package dca.mip;

import dca.plan.Plan;

/** A model whose objective is the number of channels, with conversions to and from plans. */
public interface Encoding {
  /** The integer program. */
  Model model();

  /** The values of a valid plan that has no surplus and fits the model's channels. */
  double[] encode(Plan plan);

  /** The plan of a solution, without surplus. Solver tolerances mean that it must be checked. */
  Plan decode(double[] values);
}
