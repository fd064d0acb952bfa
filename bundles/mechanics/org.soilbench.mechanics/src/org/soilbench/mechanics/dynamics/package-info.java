/** Soil under cyclic load: turning points, pore pressure build-up, modulus and damping. */
@NullMarked
package org.soilbench.mechanics.dynamics;

import org.jspecify.annotations.NullMarked;
