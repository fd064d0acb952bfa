/** The one least-squares method by which every constitutive model finds its parameters. */
@NullMarked
package org.soilbench.mechanics.calibration;

import org.jspecify.annotations.NullMarked;
