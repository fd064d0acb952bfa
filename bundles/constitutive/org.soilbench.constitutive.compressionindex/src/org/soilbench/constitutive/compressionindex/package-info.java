/** Compression index model. */
@NullMarked
package org.soilbench.constitutive.compressionindex;

import org.jspecify.annotations.NullMarked;
