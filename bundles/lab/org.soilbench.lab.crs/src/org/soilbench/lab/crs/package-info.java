/** Constant rate of strain consolidation. */
@NullMarked
package org.soilbench.lab.crs;

import org.jspecify.annotations.NullMarked;
