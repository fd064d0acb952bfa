/** Unconfined compression. */
@NullMarked
package org.soilbench.lab.unconfinedcompression;

import org.jspecify.annotations.NullMarked;
