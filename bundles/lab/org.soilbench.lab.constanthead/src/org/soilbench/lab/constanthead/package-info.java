/** Constant head permeability. */
@NullMarked
package org.soilbench.lab.constanthead;

import org.jspecify.annotations.NullMarked;
