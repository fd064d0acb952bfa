/** Direct shear. */
@NullMarked
package org.soilbench.lab.directshear;

import org.jspecify.annotations.NullMarked;
