/** Stiffness at very small strain. */
@NullMarked
package org.soilbench.mechanics.stiffness;

import org.jspecify.annotations.NullMarked;
