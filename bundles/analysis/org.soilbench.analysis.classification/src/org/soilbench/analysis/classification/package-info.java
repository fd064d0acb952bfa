/** Soil classification by the Unified and the AASHTO system. */
@NullMarked
package org.soilbench.analysis.classification;

import org.jspecify.annotations.NullMarked;
