/** Reads numbers, dates and labels as people type them. */
@NullMarked
package org.soilbench.sheets.typed;

import org.jspecify.annotations.NullMarked;
