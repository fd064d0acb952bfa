/** The maximum dry density and the optimum water content from a Proctor test. */
@NullMarked
package org.soilbench.lab.compaction;

import org.jspecify.annotations.NullMarked;
