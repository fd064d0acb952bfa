/** The grading curve from sieving and hydrometer sedimentation. */
@NullMarked
package org.soilbench.lab.particlesize;

import org.jspecify.annotations.NullMarked;
