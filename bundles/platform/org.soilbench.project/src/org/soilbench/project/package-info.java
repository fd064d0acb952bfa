/** An open project, and every way to change one. */
@NullMarked
package org.soilbench.project;

import org.jspecify.annotations.NullMarked;
