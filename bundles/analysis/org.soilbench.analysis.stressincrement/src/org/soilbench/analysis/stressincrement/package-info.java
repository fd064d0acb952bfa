/** Stress increment. */
@NullMarked
package org.soilbench.analysis.stressincrement;

import org.jspecify.annotations.NullMarked;
