/** Layered flow. */
@NullMarked
package org.soilbench.analysis.layeredflow;

import org.jspecify.annotations.NullMarked;
