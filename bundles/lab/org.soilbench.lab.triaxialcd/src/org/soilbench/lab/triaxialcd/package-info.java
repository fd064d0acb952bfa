/** Consolidated drained triaxial. */
@NullMarked
package org.soilbench.lab.triaxialcd;

import org.jspecify.annotations.NullMarked;
