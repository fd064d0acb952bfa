/** Mohr-Coulomb. */
@NullMarked
package org.soilbench.constitutive.mohrcoulomb;

import org.jspecify.annotations.NullMarked;
