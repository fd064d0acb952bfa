/** Oedometer test. */
@NullMarked
package org.soilbench.lab.oedometer;

import org.jspecify.annotations.NullMarked;
