/** The soilbench command: a thin face of the platform's operations. */
@NullMarked
package org.soilbench.cli;

import org.jspecify.annotations.NullMarked;
