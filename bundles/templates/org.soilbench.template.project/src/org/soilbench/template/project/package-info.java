/** The project report. */
@NullMarked
package org.soilbench.template.project;

import org.jspecify.annotations.NullMarked;
