/** Laws for the coefficient of earth pressure at rest. */
@NullMarked
package org.soilbench.mechanics.k0;

import org.jspecify.annotations.NullMarked;
