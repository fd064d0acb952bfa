/** The lab profile: one plain file with a laboratory's letterhead, containers, equipment and test names. */
@NullMarked
package org.soilbench.profile;

import org.jspecify.annotations.NullMarked;
