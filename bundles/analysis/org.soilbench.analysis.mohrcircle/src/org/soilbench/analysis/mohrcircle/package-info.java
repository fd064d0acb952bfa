/** Mohr circle. */
@NullMarked
package org.soilbench.analysis.mohrcircle;

import org.jspecify.annotations.NullMarked;
