package org.soilbench.report.feed;

import org.osgi.annotation.versioning.ConsumerType;
import org.soilbench.engine.text.Failure;

/**
 * A report template: a service with the properties {@code type} (its id) and {@code kind=template}, whose bundle has a
 * BIRT design named {@code template.rptdesign} at its root.
 */
@ConsumerType
public interface Template {
    /** What its design's scripts see as {@code template}: an object of a public class. */
    default Object data(Feed report) throws Failure {
        return this;
    }

    /** False for a template that prints something else than records, and so may be given none. */
    default boolean needsRecords() {
        return true;
    }

    /** False for a template that can print records that have no results yet. */
    default boolean needsResults() {
        return true;
    }
}
