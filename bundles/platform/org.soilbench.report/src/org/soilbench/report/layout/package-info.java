/** Makes the feed's parts from outcomes, and fits values, tables and charts to the page. */
@NullMarked
package org.soilbench.report.layout;

import org.jspecify.annotations.NullMarked;
