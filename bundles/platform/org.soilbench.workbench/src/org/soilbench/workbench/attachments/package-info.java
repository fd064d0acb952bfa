/** The files that are kept with a part of the project. */
@NullMarked
package org.soilbench.workbench.attachments;

import org.jspecify.annotations.NullMarked;
