/** MIT-S1 compression model. */
@NullMarked
package org.soilbench.constitutive.mits1;

import org.jspecify.annotations.NullMarked;
