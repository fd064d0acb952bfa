/** What a template reads. It knows no module. */
@NullMarked
package org.soilbench.report.feed;

import org.jspecify.annotations.NullMarked;
