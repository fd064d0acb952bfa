/** What every part and dialog is made with: words, icons, colours, settings and background work. */
@NullMarked
package org.soilbench.workbench.kit;

import org.jspecify.annotations.NullMarked;
