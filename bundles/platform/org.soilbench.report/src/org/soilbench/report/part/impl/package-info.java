/** What parts are made of, for those who measure and draw them. */
@NullMarked
package org.soilbench.report.part.impl;

import org.jspecify.annotations.NullMarked;
