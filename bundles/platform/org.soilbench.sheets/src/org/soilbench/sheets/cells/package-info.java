/** Reads text files, workbooks and clipboard blocks as rows of cells, whatever their encoding and separator. */
@NullMarked
package org.soilbench.sheets.cells;

import org.jspecify.annotations.NullMarked;
