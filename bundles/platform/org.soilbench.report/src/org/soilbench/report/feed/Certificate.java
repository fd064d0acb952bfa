package org.soilbench.report.feed;

import org.osgi.annotation.versioning.ProviderType;
import org.soilbench.report.part.Part;

/** One test, or several short ones that share a table, in the parts that a design arranges. Any may be nothing. */
@ProviderType
public interface Certificate {
    /** The id of its banner's anchor. */
    String id();

    /** What the contents and the bookmarks call it. */
    String title();

    /** Its name, its sample and its status, with a bookmark at a level. */
    Part banner(int level);

    /** The project, the sample, the method and the dates. */
    Part identification();

    /** The results outside tables. */
    Part results();

    /** The main charts, made lower where that lets the certificate fit on one page. */
    Part charts();

    /** The inputs, and the tables of readings and results. Long series are counted, not listed. */
    Part readings();

    /** Deviations, findings, notes, and the constructions that were set by hand. */
    Part findings();

    /** Where each linked value came from. */
    Part sources();

    /** Who tested, checked and approved it. */
    Part signOff();
}
