/** K0 consolidation test. */
@NullMarked
package org.soilbench.lab.k0consolidation;

import org.jspecify.annotations.NullMarked;
