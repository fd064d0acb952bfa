/** K0 and overconsolidation. */
@NullMarked
package org.soilbench.constitutive.k0ocr;

import org.jspecify.annotations.NullMarked;
