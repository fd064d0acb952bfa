/** Shear strength: Mohr circles, failure envelopes, pore pressure parameters and the classes of clay. */
@NullMarked
package org.soilbench.mechanics.strength;

import org.jspecify.annotations.NullMarked;
