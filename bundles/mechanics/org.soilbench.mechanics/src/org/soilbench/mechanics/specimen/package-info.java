/** The size of a specimen, and the relations between its solids, water and air. */
@NullMarked
package org.soilbench.mechanics.specimen;

import org.jspecify.annotations.NullMarked;
