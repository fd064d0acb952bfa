/** Casagrande's plasticity chart. */
@NullMarked
package org.soilbench.mechanics.plasticity;

import org.jspecify.annotations.NullMarked;
