/** A chart on the screen: zoom, pan, read-out, handles and export. */
@NullMarked
package org.soilbench.workbench.chart;

import org.jspecify.annotations.NullMarked;
