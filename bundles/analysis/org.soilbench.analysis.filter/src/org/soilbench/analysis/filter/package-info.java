/** The grading limits of a granular filter, and the check of a proposed one. */
@NullMarked
package org.soilbench.analysis.filter;

import org.jspecify.annotations.NullMarked;
