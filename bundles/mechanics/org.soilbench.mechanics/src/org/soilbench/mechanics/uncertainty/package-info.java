/** The measurement uncertainty of a mean of determinations, after JCGM 100:2008. */
@NullMarked
package org.soilbench.mechanics.uncertainty;

import org.jspecify.annotations.NullMarked;
