/** Permeameter tests, and safety against seepage. */
@NullMarked
package org.soilbench.mechanics.permeability;

import org.jspecify.annotations.NullMarked;
