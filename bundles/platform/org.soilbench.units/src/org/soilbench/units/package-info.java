/** Units of measurement as laboratories write them, and conversion between them. */
@NullMarked
package org.soilbench.units;

import org.jspecify.annotations.NullMarked;
