/** The modules' {@code ags4.properties}: which heading holds which result, in both directions. */
@NullMarked
package org.soilbench.exchange.ags4.mapping;

import org.jspecify.annotations.NullMarked;
