/** Water in soil: its content, and its own properties. */
@NullMarked
package org.soilbench.mechanics.water;

import org.jspecify.annotations.NullMarked;
