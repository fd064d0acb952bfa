/** Commands that make, open, close and import into a project. */
@NullMarked
package org.soilbench.workbench.project;

import org.jspecify.annotations.NullMarked;
