/** Stress profile. */
@NullMarked
package org.soilbench.analysis.stressprofile;

import org.jspecify.annotations.NullMarked;
