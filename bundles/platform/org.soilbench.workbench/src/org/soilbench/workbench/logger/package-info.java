/** Importing a testing machine's files through a profile. */
@NullMarked
package org.soilbench.workbench.logger;

import org.jspecify.annotations.NullMarked;
