/** The specific gravity of soil solids by water pycnometer. */
@NullMarked
package org.soilbench.lab.specificgravity;

import org.jspecify.annotations.NullMarked;
