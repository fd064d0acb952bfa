/** Line fits, interpolation and sampling of curves. */
@NullMarked
package org.soilbench.mechanics.numerics;

import org.jspecify.annotations.NullMarked;
