/** Reports and worksheets: choosing, previewing and saving them. */
@NullMarked
package org.soilbench.workbench.report;

import org.jspecify.annotations.NullMarked;
