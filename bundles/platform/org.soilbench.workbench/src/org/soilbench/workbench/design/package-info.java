/** Choosing a design value from several tests. */
@NullMarked
package org.soilbench.workbench.design;

import org.jspecify.annotations.NullMarked;
