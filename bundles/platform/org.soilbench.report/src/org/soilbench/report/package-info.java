/** Prints reports, and shows their pages. */
@NullMarked
package org.soilbench.report;

import org.jspecify.annotations.NullMarked;
