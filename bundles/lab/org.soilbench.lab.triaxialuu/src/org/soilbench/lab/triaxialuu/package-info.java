/** Unconsolidated undrained triaxial. */
@NullMarked
package org.soilbench.lab.triaxialuu;

import org.jspecify.annotations.NullMarked;
