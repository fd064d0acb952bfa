package org.soilbench.report.feed;

import org.osgi.annotation.versioning.ProviderType;
import org.soilbench.report.part.Part;

/** One record: a test, a calibration or an analysis, of any module. */
@ProviderType
public interface Test extends Certificate {
    /** Its module's type. */
    String type();

    /** What it is called, in the report's language. */
    String name();

    /** Its location, sample, depth and specimen; with none of those, its lab number and the name of its sheet. */
    String place();

    /** Draft, checked, approved and so on, in words. */
    String status();

    /** Its headline results, each with its label and unit. */
    String headlines();

    /** Whether it is not approved. */
    boolean isDraft();

    /** Whether a warning, a deviation or a changed link qualifies its results. */
    boolean hasWarning();

    /** A field of its header, such as {@code location} or {@code testedOn}; empty where it has none. */
    String field(String name);

    /** A result outside the tables, as it is reported; empty where it has none. */
    String result(String name);

    /** The sample, the method and the dates, without the project. */
    Part sample();

    /** The inputs outside tables that were given, and then the defaults that stood for the others. */
    Part inputs();

    /** The tables of results, each row after its first reading. */
    Part resultTables();

    /** The inputs and every table of readings. Only a very long series is thinned. */
    Part rawReadings();
}
