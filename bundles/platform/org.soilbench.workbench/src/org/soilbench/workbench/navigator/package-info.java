/** The tree of locations, samples and records. */
@NullMarked
package org.soilbench.workbench.navigator;

import org.jspecify.annotations.NullMarked;
