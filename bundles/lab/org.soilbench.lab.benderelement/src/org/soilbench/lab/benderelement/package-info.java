/** Bender element test. */
@NullMarked
package org.soilbench.lab.benderelement;

import org.jspecify.annotations.NullMarked;
