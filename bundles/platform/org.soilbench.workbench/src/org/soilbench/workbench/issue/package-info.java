/** Issuing a project's approved results, and its past issues. */
@NullMarked
package org.soilbench.workbench.issue;

import org.jspecify.annotations.NullMarked;
