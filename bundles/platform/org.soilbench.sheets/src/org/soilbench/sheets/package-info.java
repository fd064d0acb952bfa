/** Reads and writes sheets, as each module's form lays them out. */
@NullMarked
package org.soilbench.sheets;

import org.jspecify.annotations.NullMarked;
