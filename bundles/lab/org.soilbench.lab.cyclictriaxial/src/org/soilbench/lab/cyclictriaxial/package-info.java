/** Cyclic triaxial test. */
@NullMarked
package org.soilbench.lab.cyclictriaxial;

import org.jspecify.annotations.NullMarked;
