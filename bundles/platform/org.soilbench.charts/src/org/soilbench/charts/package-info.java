/** The one renderer of charts: to the screen, to PNG and SVG, and into reports. */
@NullMarked
package org.soilbench.charts;

import org.jspecify.annotations.NullMarked;
