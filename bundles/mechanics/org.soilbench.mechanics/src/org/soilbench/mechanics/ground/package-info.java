/** Level layered ground: its stresses with depth, and those that loads add. */
@NullMarked
package org.soilbench.mechanics.ground;

import org.jspecify.annotations.NullMarked;
