/** The method of the selected record's module. */
@NullMarked
package org.soilbench.workbench.help;

import org.jspecify.annotations.NullMarked;
