/** What the density tests of earthworks share: the mould, the oversize correction and the lines of air voids. */
@NullMarked
package org.soilbench.mechanics.compaction;

import org.jspecify.annotations.NullMarked;
