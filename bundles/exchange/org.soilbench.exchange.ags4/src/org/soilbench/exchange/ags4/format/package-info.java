/** The AGS4 file format: its text, its dictionary and its rules. It knows no project. */
@NullMarked
package org.soilbench.exchange.ags4.format;

import org.jspecify.annotations.NullMarked;
