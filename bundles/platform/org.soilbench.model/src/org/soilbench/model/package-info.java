/** The soil-data model that every module builds on. */
@NullMarked
package org.soilbench.model;

import org.jspecify.annotations.NullMarked;
