/** Liquefaction resistance curve. */
@NullMarked
package org.soilbench.analysis.liquefactioncurve;

import org.jspecify.annotations.NullMarked;
