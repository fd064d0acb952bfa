/** A commercial job: the schedule of tests, and the numbered issues of their results. */
@NullMarked
package org.soilbench.project.job;

import org.jspecify.annotations.NullMarked;
