/** Words for the user, in every installed language. */
@NullMarked
package org.soilbench.engine.text;

import org.jspecify.annotations.NullMarked;
