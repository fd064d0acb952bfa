/** Seismic profile. */
@NullMarked
package org.soilbench.analysis.seismicprofile;

import org.jspecify.annotations.NullMarked;
