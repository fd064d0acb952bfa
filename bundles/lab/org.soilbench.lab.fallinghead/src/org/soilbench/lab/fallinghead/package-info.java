/** Falling head permeability. */
@NullMarked
package org.soilbench.lab.fallinghead;

import org.jspecify.annotations.NullMarked;
