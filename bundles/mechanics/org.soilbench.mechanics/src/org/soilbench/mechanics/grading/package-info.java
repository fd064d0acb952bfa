/** Grading curves: reading, rebasing and drawing them. */
@NullMarked
package org.soilbench.mechanics.grading;

import org.jspecify.annotations.NullMarked;
