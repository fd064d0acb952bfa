/** The Modules dialog, and the verification of the installation. */
@NullMarked
package org.soilbench.workbench.modules;

import org.jspecify.annotations.NullMarked;
