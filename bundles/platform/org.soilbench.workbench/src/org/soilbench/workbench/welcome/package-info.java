/** The first page. */
@NullMarked
package org.soilbench.workbench.welcome;

import org.jspecify.annotations.NullMarked;
