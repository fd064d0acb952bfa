/** The editor of a record, derived from its module's forms. */
@NullMarked
package org.soilbench.workbench.editor;

import org.jspecify.annotations.NullMarked;
