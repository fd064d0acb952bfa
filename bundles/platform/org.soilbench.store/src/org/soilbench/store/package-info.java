/** The project file: one SQLite database of nodes, blobs and history. */
@NullMarked
package org.soilbench.store;

import org.jspecify.annotations.NullMarked;
