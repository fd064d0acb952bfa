/** The density limits of a free-draining soil, and where a state lies between them. */
@NullMarked
package org.soilbench.lab.relativedensity;

import org.jspecify.annotations.NullMarked;
