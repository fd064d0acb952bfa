/** From tests to design: calibrating and comparing models, and choosing design values. */
@NullMarked
package org.soilbench.project.design;

import org.jspecify.annotations.NullMarked;
