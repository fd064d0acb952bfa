/** The full laboratory report. */
@NullMarked
package org.soilbench.template.full;

import org.jspecify.annotations.NullMarked;
