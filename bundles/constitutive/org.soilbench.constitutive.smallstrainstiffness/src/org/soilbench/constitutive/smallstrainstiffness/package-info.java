/** Small-strain stiffness. */
@NullMarked
package org.soilbench.constitutive.smallstrainstiffness;

import org.jspecify.annotations.NullMarked;
