/** Places in columns and grids of numbers: groups of rows, points between rows, intervals and contours. */
@NullMarked
package org.soilbench.mechanics.series;

import org.jspecify.annotations.NullMarked;
