/** Runs a template's design. */
@NullMarked
package org.soilbench.report.birt;

import org.jspecify.annotations.NullMarked;
