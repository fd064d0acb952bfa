/** Pore pressure history (Ad). */
@NullMarked
package org.soilbench.constitutive.porepressuread;

import org.jspecify.annotations.NullMarked;
