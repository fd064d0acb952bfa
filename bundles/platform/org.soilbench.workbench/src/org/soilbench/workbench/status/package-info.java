/** Checking, approving and reopening, and the history. */
@NullMarked
package org.soilbench.workbench.status;

import org.jspecify.annotations.NullMarked;
