/** The evidence that an installation gives the answers that it should. */
@NullMarked
package org.soilbench.verification;

import org.jspecify.annotations.NullMarked;
