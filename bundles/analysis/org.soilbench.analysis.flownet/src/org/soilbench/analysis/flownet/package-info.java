/** Flow net. */
@NullMarked
package org.soilbench.analysis.flownet;

import org.jspecify.annotations.NullMarked;
