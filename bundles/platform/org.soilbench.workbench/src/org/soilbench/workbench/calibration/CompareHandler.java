package org.soilbench.workbench.calibration;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Compares the models at and below the selection. */
public final class CompareHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Session session, Parts parts, Engine engine) {
        List<String> types = engine.catalog().ofKind("constitutive").stream()
                .map(Plugin::type)
                .toList();
        List<SoilRecord> models = session.selectedRecords().stream()
                .filter(record -> types.contains(record.getModuleType()))
                .toList();
        if (models.size() < 2) {
            Notices.inform(Words.of(CompareHandler.class).get("compare.needsTwo"));
        } else {
            ComparisonPart.open(parts, models);
        }
    }
}
