/** The test certificate. */
@NullMarked
package org.soilbench.template.certificate;

import org.jspecify.annotations.NullMarked;
