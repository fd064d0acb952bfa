/** The window around the parts: its title, status bar, preferences and About box. */
@NullMarked
package org.soilbench.workbench.shell;

import org.jspecify.annotations.NullMarked;
