/**
 * The searches, which need no solver. Each has one class to start at.
 *
 * <ul>
 *   <li>Few channels: {@link dca.method.search.Searches} chooses among {@code LocalSearch}, {@code
 *       ColouringSearch} for graphs, {@code LatticePlans} for grids and {@code NearSearch} for
 *       large networks, where a move sees only the near cells.
 *   <li>Few moves from the plan before: {@link dca.method.search.FewMoves}.
 *   <li>A whole series in which no call moves: {@link dca.method.search.NoMoves}.
 *   <li>The most calls on a fixed spectrum: {@link dca.method.search.SpectrumSearch}.
 * </ul>
 *
 * <p>They share {@code Spectrum}, the channels with their holders, and {@code Ejection}, which
 * makes room on one.
 */
@NullMarked
package dca.method.search;

import org.jspecify.annotations.NullMarked;
