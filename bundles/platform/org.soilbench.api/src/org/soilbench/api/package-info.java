/** What a module is written against: a pure calculation over its own EMF model. */
@NullMarked
package org.soilbench.api;

import org.jspecify.annotations.NullMarked;
