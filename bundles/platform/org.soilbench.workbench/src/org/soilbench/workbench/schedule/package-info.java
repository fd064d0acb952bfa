/** The grid of samples against tests, and the tray that takes their readings. */
@NullMarked
package org.soilbench.workbench.schedule;

import org.jspecify.annotations.NullMarked;
