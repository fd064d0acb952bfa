/** Water content by oven drying. */
@NullMarked
package org.soilbench.lab.watercontent;

import org.jspecify.annotations.NullMarked;
