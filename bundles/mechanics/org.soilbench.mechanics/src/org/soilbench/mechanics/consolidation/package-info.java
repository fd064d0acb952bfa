/** One-dimensional compression: the ring specimen, the constructions on its curve, and the bilinear law. */
@NullMarked
package org.soilbench.mechanics.consolidation;

import org.jspecify.annotations.NullMarked;
