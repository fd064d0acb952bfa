/** Pumping test. */
@NullMarked
package org.soilbench.lab.pumpingtest;

import org.jspecify.annotations.NullMarked;
