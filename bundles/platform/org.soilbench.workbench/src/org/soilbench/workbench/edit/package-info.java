/** Undo, redo and the clipboard. */
@NullMarked
package org.soilbench.workbench.edit;

import org.jspecify.annotations.NullMarked;
