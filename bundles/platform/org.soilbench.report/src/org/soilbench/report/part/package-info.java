/** The pieces that the feed gives a design to print. */
@NullMarked
package org.soilbench.report.part;

import org.jspecify.annotations.NullMarked;
