/**
 * "Dynamic Channel Assignment with Cumulative Cochannel Interference" (Daniels, Chandra, Liu and
 * Widhani, 2004), and nothing else. Each class can be read beside its section. docs/paper.md says
 * how we settle the points that the paper leaves open.
 *
 * <table>
 *   <caption>Where each equation is</caption>
 *   <tr><td>Section 2, Eq. 1<td>{@link dca.paper.Layout}; ours are {@link dca.paper.PaperLayouts}
 *   <tr><td>Eqs. 2 and 3, r, ρ<td>{@link dca.network.Radio}, {@link dca.plan.PlanChecker}
 *   <tr><td>Eqs. 4 to 6<td>{@link dca.paper.AssignmentVariables}
 *   <tr><td>Eqs. 7 to 9, CIP_t<td>{@link dca.paper.PrintedCip}
 *   <tr><td>Eqs. 10 and 11, R*<td>{@link dca.network.Network#reuseDistanceOnly}
 *   <tr><td>Eq. 12, L_r<td>{@link dca.paper.ClusterBound}
 *   <tr><td>Section 3.4, U_c<td>{@link dca.paper.LocalityAlgorithm}
 *   <tr><td>Eq. 14, L_c<td>{@link dca.paper.WindowBound}
 *   <tr><td>Section 3.6.1<td>CIP′ is {@link dca.paper.MaxReuse}, U_c0 {@link dca.paper.Tiling}
 *   <tr><td>Section 4.1, H<td>{@link dca.paper.PlainHeuristic}, {@link dca.paper.Policy}
 *   <tr><td>Eqs. 15 to 18<td>{@link dca.paper.MarkovDemand}
 *   <tr><td>Section 4.2.2<td>{@link dca.paper.BlockingSimulation}
 * </table>
 *
 * <p>The signal model and the checker serve every method, and so stand in earlier packages. Nothing
 * here has a deadline, a warm start or a guard against a solver's tolerances: {@link dca.method}
 * adds those from outside.
 */
@NullMarked
package dca.paper;

import org.jspecify.annotations.NullMarked;
