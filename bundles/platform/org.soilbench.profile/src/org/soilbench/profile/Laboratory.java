package org.soilbench.profile;

import java.time.LocalDate;
import java.util.List;
import org.soilbench.engine.text.Text;

/**
 * Who the laboratory is, and how its reports look. A text that is not given is empty.
 *
 * @param address its lines, with telephone and email where wanted
 * @param logo a PNG or JPEG file, relative to the profile
 * @param accreditation a line for the letterhead, such as the accrediting body and the number
 * @param accredited the module types and standards that the accreditation covers
 * @param reportNumber a pattern, in which {@code {project}}, {@code {issue}} and {@code {year}} are filled in
 */
public record Laboratory(
        String name,
        List<String> address,
        String logo,
        String accreditation,
        List<String> accredited,
        List<Signatory> signatories,
        Paper paper,
        String language,
        String reportNumber) {
    public static final Laboratory UNNAMED =
            new Laboratory("", List.of(), "", "", List.of(), List.of(), Paper.A4, Text.ENGLISH, "{project}-{issue}");

    /** The sizes of paper. */
    public enum Paper {
        A4,
        LETTER
    }

    /**
     * Someone who may authorise reports.
     *
     * @param login the name under which Soilbench records what they do; may be empty
     */
    public record Signatory(String name, String role, String login) {}

    public Laboratory {
        address = List.copyOf(address);
        accredited = List.copyOf(accredited);
        signatories = List.copyOf(signatories);
    }

    /** Whether the laboratory claims an accreditation that covers neither this module nor this standard. */
    public boolean isOutsideAccreditation(String type, String standard) {
        boolean claimed = !accredited.isEmpty() || !accreditation.isEmpty();
        return claimed
                && accredited.stream()
                        .noneMatch(method -> LabProfile.same(method, type) || LabProfile.same(method, standard));
    }

    /** The signatory with a login or a name; for anyone else, one of that name with no role. */
    public Signatory person(String loginOrName) {
        return signatories.stream()
                .filter(one -> LabProfile.same(one.login, loginOrName) || LabProfile.same(one.name, loginOrName))
                .findFirst()
                .orElse(new Signatory(loginOrName, "", ""));
    }

    /** The number of a project's issue. */
    public String numberOf(String project, int issue, LocalDate date) {
        return reportNumber
                .replace("{issue}", Integer.toString(issue))
                .replace("{year}", Integer.toString(date.getYear()))
                .replace("{project}", project);
    }
}
