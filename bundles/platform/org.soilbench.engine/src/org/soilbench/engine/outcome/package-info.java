/** What a calculation gave, whole and free of the module's classes. */
@NullMarked
package org.soilbench.engine.outcome;

import org.jspecify.annotations.NullMarked;
