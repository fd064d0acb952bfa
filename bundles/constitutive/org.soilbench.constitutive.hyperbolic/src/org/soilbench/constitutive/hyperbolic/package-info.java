/** Hyperbolic model. */
@NullMarked
package org.soilbench.constitutive.hyperbolic;

import org.jspecify.annotations.NullMarked;
