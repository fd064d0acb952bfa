/** The editor of the lab profile. */
@NullMarked
package org.soilbench.workbench.lab;

import org.jspecify.annotations.NullMarked;
