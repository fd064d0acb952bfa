/** Several records on one chart: overlaid, or their results against depth. */
@NullMarked
package org.soilbench.workbench.plots;

import org.jspecify.annotations.NullMarked;
