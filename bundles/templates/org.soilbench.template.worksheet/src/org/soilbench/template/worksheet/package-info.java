/** The bench worksheet. */
@NullMarked
package org.soilbench.template.worksheet;

import org.jspecify.annotations.NullMarked;
