/** Factors between the units that modules' fields are declared in. */
@NullMarked
package org.soilbench.mechanics.units;

import org.jspecify.annotations.NullMarked;
