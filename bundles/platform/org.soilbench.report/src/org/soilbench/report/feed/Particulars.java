package org.soilbench.report.feed;

import org.osgi.annotation.versioning.ProviderType;

/** The project that a report is of. What is not known is empty. */
@ProviderType
public interface Particulars {
    /** The project's id. */
    String identifier();

    /** The project's name. */
    String name();

    /** Where its site is. */
    String address();

    /** Who it is for. */
    String client();

    /** How to reach the client. */
    String clientContact();

    /** Who does the work on the site. */
    String contractor();

    /** The project's engineer. */
    String engineer();

    /** The abstract that its author wrote. */
    String summary();

    /** The conclusion that its author wrote. */
    String conclusion();
}
