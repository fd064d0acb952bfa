package org.soilbench.report.feed;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.soilbench.report.part.Part;

/** A whole report, which a design's scripts see as {@code report}. */
@ProviderType
public interface Feed {
    /** The template's name. */
    String title();

    /** {@code en} or {@code zh-TW}. */
    String language();

    /** Whether any result is not approved. */
    boolean isDraft();

    /** The project's particulars. */
    Particulars job();

    /** The records that have results. */
    List<? extends Test> tests();

    /** Every record, with results or not. */
    List<? extends Test> records();

    /** The tests as certificates: one each, except that short tests of one kind share one. */
    List<Certificate> certificates();

    /** The words with a key, from the template's labels or else the shared ones. */
    String word(String key);

    /** A paragraph in a style. */
    Part text(String style, String text);

    /** A part under the heading with a key; nothing where the part is nothing. */
    Part headed(String key, Part content);

    /** Logo, laboratory, title, report number, and DRAFT where that applies. */
    Part letterhead();

    /** The project, and "page n of m". */
    Part footer();

    /** The title, the project's particulars and who authorised the report. */
    Part cover();

    /** Which report this one replaces, why, and each changed value; nothing for a first issue. */
    Part amendment();

    /** The records that have no results, and why. */
    Part notReported();

    /** The standing statements, who authorised the report, and its marked end. */
    Part closing();
}
