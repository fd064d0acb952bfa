/** Refusals of input that many modules share, so that one fault has one wording. */
@NullMarked
package org.soilbench.mechanics.input;

import org.jspecify.annotations.NullMarked;
