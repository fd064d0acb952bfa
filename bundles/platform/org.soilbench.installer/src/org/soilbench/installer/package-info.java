/** Changes the installation through p2, and writes new plugin projects. */
@NullMarked
package org.soilbench.installer;

import org.jspecify.annotations.NullMarked;
