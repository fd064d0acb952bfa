/** The application: its start, and the open project that its parts share. */
@NullMarked
package org.soilbench.workbench;

import org.jspecify.annotations.NullMarked;
