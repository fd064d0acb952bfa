/** The California bearing ratio of a laboratory specimen. */
@NullMarked
package org.soilbench.lab.cbr;

import org.jspecify.annotations.NullMarked;
