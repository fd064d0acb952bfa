/** What a report is asked to hold. */
@NullMarked
package org.soilbench.report.job;

import org.jspecify.annotations.NullMarked;
