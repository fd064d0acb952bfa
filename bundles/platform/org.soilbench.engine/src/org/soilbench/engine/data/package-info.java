/** The form of a module's input or results, and immutable values in that form. */
@NullMarked
package org.soilbench.engine.data;

import org.jspecify.annotations.NullMarked;
