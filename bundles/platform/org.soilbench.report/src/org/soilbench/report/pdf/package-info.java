/** Draws the pages that BIRT lays out, as PDF/A-2b with vector charts. */
@NullMarked
package org.soilbench.report.pdf;

import org.jspecify.annotations.NullMarked;
