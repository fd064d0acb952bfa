/** What the selected project, location or sample holds. */
@NullMarked
package org.soilbench.workbench.overview;

import org.jspecify.annotations.NullMarked;
