/** Shear modulus and damping. */
@NullMarked
package org.soilbench.constitutive.modulusdamping;

import org.jspecify.annotations.NullMarked;
