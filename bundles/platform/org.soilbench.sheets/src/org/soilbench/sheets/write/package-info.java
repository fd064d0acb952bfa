/** Writes rows of cells as CSV or XLSX, in which a text always stays a text. */
@NullMarked
package org.soilbench.sheets.write;

import org.jspecify.annotations.NullMarked;
