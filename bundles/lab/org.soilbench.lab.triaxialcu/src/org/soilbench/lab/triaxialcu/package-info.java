/** Consolidated undrained triaxial. */
@NullMarked
package org.soilbench.lab.triaxialcu;

import org.jspecify.annotations.NullMarked;
