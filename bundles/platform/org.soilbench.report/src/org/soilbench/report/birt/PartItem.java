package org.soilbench.report.birt;

import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.extension.IMessages;
import org.eclipse.birt.report.model.api.extension.IReportItem;
import org.eclipse.birt.report.model.api.extension.ReportItem;
import org.eclipse.birt.report.model.api.extension.ReportItemFactory;
import org.jspecify.annotations.Nullable;

/** Declares the report item {@code SoilbenchPart}, which has no state beyond its expression. */
public final class PartItem extends ReportItemFactory {
    @Override
    public IReportItem newReportItem(DesignElementHandle handle) {
        return new ReportItem();
    }

    @Override
    public @Nullable IMessages getMessages() {
        return null;
    }
}
