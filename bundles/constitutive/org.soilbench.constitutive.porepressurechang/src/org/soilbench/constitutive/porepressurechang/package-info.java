/** Pore pressure build-up (Chang). */
@NullMarked
package org.soilbench.constitutive.porepressurechang;

import org.jspecify.annotations.NullMarked;
