/** Settlement. */
@NullMarked
package org.soilbench.analysis.settlement;

import org.jspecify.annotations.NullMarked;
