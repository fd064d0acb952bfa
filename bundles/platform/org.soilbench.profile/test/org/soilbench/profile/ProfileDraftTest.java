package org.soilbench.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.profile.ProfileDraft.Listing;
import org.soilbench.profile.ProfileDraft.Setting;

class ProfileDraftTest {
    @TempDir
    Path folder;

    @Test
    void anUntouchedDraftIsTheProfileThatItCameFrom() throws Exception {
        LabProfile profile = LabProfile.load(Files.writeString(folder.resolve("lab.ini"), """
                name = 土壤試驗室
                address = 1 Test Road
                address = tel = 02 0000 0000
                accredited = water-content
                signatory = Manager | Head of laboratory | manager
                paper = letter
                [containers]
                "#12" = 0.02035 kg
                [equipment Ring 1]
                calibrated until = 2027-03-31
                ring constant = 1.25 N
                area = 3
                [equipment Oven]
                [tests]
                w = 2 = water-content
                """));

        assertThat(new ProfileDraft(profile).read()).isEqualTo(profile);
    }

    @Test
    void aRefusalNamesTheTableAndTheRow() {
        assertRefused(Listing.CONTAINERS, "Containers, row 2: '20,5'", "A1;20", "A2;20,5");
        assertRefused(Listing.CONTAINERS, "row 3: 'a1' comes more than once", "A1;20", "", "a1;21");
        assertRefused(Listing.CONTAINERS, "row 1: 'Tare (g)' is empty", "A1");
        assertRefused(Listing.SIGNATORIES, "row 1: 'Name' is empty", ";Manager");
        assertRefused(Listing.EQUIPMENT, "row 1: '31/3/27' is not a date", "Oven;31/3/27");
        assertRefused(Listing.EQUIPMENT, "row 2: an earlier row", "Oven;2027-03-31", "oven;2028-03-31");
        assertRefused(Listing.EQUIPMENT, "row 1: 'Value' is empty", "Ring;;ring constant");
    }

    @Test
    void aLogoIsCopiedBesideTheProfileAndReplacesNoFile() throws Exception {
        Path chosen = Files.writeString(
                Files.createDirectory(folder.resolve("pictures")).resolve("logo.png"), "new");
        Path other = Files.writeString(folder.resolve("logo.png"), "other");
        ProfileDraft draft = empty();
        draft.useLogo(Optional.of(chosen));

        LabProfile saved = draft.save();

        assertThat(LabProfile.load(saved.file())).isEqualTo(saved);
        assertThat(saved.logo().orElseThrow()).hasParent(folder).hasContent("new");
        assertThat(other).hasContent("other");
    }

    @Test
    void whatAColleagueSavedMeanwhileIsNotOverwritten() throws Exception {
        ProfileDraft mine = empty();
        ProfileDraft theirs = empty();
        theirs.set(Setting.NAME, "Theirs");
        LabProfile saved = theirs.save();

        assertThatThrownBy(mine::save).hasMessageContaining("changed elsewhere");
        assertThat(LabProfile.load(saved.file()).laboratory().name()).isEqualTo("Theirs");
    }

    private void assertRefused(Listing listing, String message, String... rows) {
        ProfileDraft draft = empty();
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(";");
            for (int column = 0; column < cells.length; column++) {
                draft.set(listing, row, column, cells[column]);
            }
        }
        assertThatThrownBy(draft::read).hasMessageContaining(message);
    }

    private ProfileDraft empty() {
        return new ProfileDraft(LabProfile.empty(folder.resolve("lab.ini")));
    }
}
