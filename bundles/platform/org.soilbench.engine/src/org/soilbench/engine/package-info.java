/** Runs a module: checks neutral data, binds it to the module's model and gives the outcome. */
@NullMarked
package org.soilbench.engine;

import org.jspecify.annotations.NullMarked;
