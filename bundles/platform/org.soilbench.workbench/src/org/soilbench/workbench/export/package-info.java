/** Writing a project out as an exchange file, a summary or sheets. */
@NullMarked
package org.soilbench.workbench.export;

import org.jspecify.annotations.NullMarked;
