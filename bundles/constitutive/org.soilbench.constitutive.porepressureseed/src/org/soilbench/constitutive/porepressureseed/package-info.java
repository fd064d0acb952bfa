/** Pore pressure build-up (Seed). */
@NullMarked
package org.soilbench.constitutive.porepressureseed;

import org.jspecify.annotations.NullMarked;
