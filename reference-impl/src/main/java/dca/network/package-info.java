/** Cells, the gains between them, their interference budgets and their neighbourhoods. */
@NullMarked
package dca.network;

import org.jspecify.annotations.NullMarked;
