/** Calibrating models against chosen tests, and comparing them. */
@NullMarked
package org.soilbench.workbench.calibration;

import org.jspecify.annotations.NullMarked;
