/** The three-phase diagram, solved from any set of knowns. */
@NullMarked
package org.soilbench.analysis.phase;

import org.jspecify.annotations.NullMarked;
