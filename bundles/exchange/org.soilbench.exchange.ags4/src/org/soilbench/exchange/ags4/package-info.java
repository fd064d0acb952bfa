/** Reads AGS4 files into a project, and writes a project as one. */
@NullMarked
package org.soilbench.exchange.ags4;

import org.jspecify.annotations.NullMarked;
