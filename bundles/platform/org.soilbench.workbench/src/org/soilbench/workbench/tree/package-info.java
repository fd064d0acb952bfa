/** Commands that add, change, move and delete the parts of a project. */
@NullMarked
package org.soilbench.workbench.tree;

import org.jspecify.annotations.NullMarked;
