/** Modified Cam-clay. */
@NullMarked
package org.soilbench.constitutive.modifiedcamclay;

import org.jspecify.annotations.NullMarked;
