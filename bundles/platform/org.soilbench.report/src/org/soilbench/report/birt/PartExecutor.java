package org.soilbench.report.birt;

import java.util.Collections;
import java.util.Iterator;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.content.IContent;
import org.eclipse.birt.report.engine.extension.IReportItemExecutor;
import org.eclipse.birt.report.engine.extension.ReportItemExecutorBase;
import org.eclipse.birt.report.model.api.ExtendedItemHandle;
import org.jspecify.annotations.Nullable;
import org.soilbench.report.part.Part;
import org.soilbench.report.pdf.Printing;

/** Runs a {@code SoilbenchPart} item: evaluates its expression, and hands BIRT the content of the part that gives. */
public final class PartExecutor extends ReportItemExecutorBase {
    private Contents.@Nullable Node node;
    private Iterator<Contents.Node> children = Collections.emptyIterator();

    /** The executor of an item in a design. */
    public PartExecutor() {}

    private PartExecutor(Contents.Node node) {
        this.node = node;
    }

    @Override
    public IContent execute() throws BirtException {
        Contents.Node given = node;
        Contents.Node running = given != null ? given : evaluated();
        if (given == null && parent != null) {
            // New content hangs from the report's root, and BIRT leaves it there.
            running.content().setParent(parent.getContent());
        }
        node = running;
        children = running.children();
        return running.content();
    }

    @Override
    public @Nullable IContent getContent() {
        Contents.Node running = node;
        return running == null ? null : running.content();
    }

    @Override
    public boolean hasNextChild() {
        return children.hasNext();
    }

    @Override
    public IReportItemExecutor getNextChild() {
        Contents.Node child = children.next();
        child.content().setParent(getContent());
        return new PartExecutor(child);
    }

    private Contents.Node evaluated() throws BirtException {
        String expression = ((ExtendedItemHandle) handle).getStringProperty("part");
        if (executorContext.evaluate(expression) instanceof Part part) {
            return new Contents(executorContext.getReportContent(), Printing.of(executorContext)).item(part);
        }
        throw new BirtException("'" + expression + "' gives no part");
    }
}
