/** Stress path. */
@NullMarked
package org.soilbench.analysis.stresspath;

import org.jspecify.annotations.NullMarked;
