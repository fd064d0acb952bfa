/** The density of fill in place by the sand cone, and its relative compaction. */
@NullMarked
package org.soilbench.lab.sandcone;

import org.jspecify.annotations.NullMarked;
