/** The installed modules, templates and exchange formats. */
@NullMarked
package org.soilbench.engine.plugin;

import org.jspecify.annotations.NullMarked;
