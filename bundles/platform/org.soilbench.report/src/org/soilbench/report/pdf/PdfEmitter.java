package org.soilbench.report.pdf;

import org.eclipse.birt.report.engine.emitter.IEmitterServices;
import org.eclipse.birt.report.engine.layout.emitter.PageDeviceRender;
import org.eclipse.birt.report.engine.layout.emitter.PageEmitter;

/**
 * Takes the place of BIRT's own PDF emitter, which can take a chart only as SVG, with its texts as outlines, and cannot
 * print the number of a later page.
 */
public final class PdfEmitter extends PageEmitter {
    @Override
    public PageDeviceRender createRender(IEmitterServices services) {
        return new PdfRender(services);
    }
}
