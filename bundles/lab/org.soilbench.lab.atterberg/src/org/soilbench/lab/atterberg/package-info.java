/** The liquid, plastic and shrinkage limits, and the indices from them. */
@NullMarked
package org.soilbench.lab.atterberg;

import org.jspecify.annotations.NullMarked;
