/** The consolidation and shear stages of compression tests on cylinders. */
@NullMarked
package org.soilbench.mechanics.triaxial;

import org.jspecify.annotations.NullMarked;
