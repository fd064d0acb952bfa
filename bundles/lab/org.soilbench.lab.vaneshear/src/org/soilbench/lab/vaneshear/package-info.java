/** Vane shear. */
@NullMarked
package org.soilbench.lab.vaneshear;

import org.jspecify.annotations.NullMarked;
