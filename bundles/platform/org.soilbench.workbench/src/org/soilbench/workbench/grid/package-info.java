/** A spreadsheet-like grid on NatTable. */
@NullMarked
package org.soilbench.workbench.grid;

import org.jspecify.annotations.NullMarked;
