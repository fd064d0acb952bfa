package org.soilbench.workbench.attachments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.soilbench.engine.AtomicFile;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Node;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Lists a part's attachments, and adds, saves and removes them. */
final class AttachmentsDialog extends Prompt {
    private static final Words WORDS = Words.of(AttachmentsDialog.class);
    private static final int BYTES_A_KILOBYTE = 1000;

    private final Session session;
    private final Project project;
    private final FileChooser files;
    private final Node holder;

    AttachmentsDialog(Session session, FileChooser files, Node holder) {
        super(WORDS.get("attachments.title"), "");
        this.session = session;
        this.files = files;
        this.holder = holder;
        project = session.project().orElseThrow();
    }

    @Override
    protected void fill(Composite area) {
        Widgets.paragraph(area, Words.show(Titles.full(project, holder)));
        var list = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 200).applyTo(list);
        list.setHeaderVisible(true);
        column(list, "column.name", SWT.LEFT, 400);
        column(list, "column.size", SWT.RIGHT, 100);
        var buttons = new Composite(area, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
        Widgets.button(buttons, WORDS.get("attachments.add"), this::add).setEnabled(session.isWritable());
        Button save = Widgets.button(
                buttons, WORDS.get("attachments.save"), () -> selected(list).ifPresent(this::save));
        Button remove = Widgets.button(
                buttons,
                WORDS.get("attachments.remove"),
                () -> selected(list)
                        .ifPresent(attachment -> session.edit("delete", edit -> edit.delete(List.of(attachment)))));
        list.addListener(SWT.DefaultSelection, event -> selected(list).ifPresent(this::save));
        Runnable refresh = () -> {
            list(list);
            save.setEnabled(list.getItemCount() > 0);
            remove.setEnabled(list.getItemCount() > 0 && session.isWritable());
        };
        session.changes().add(list, touched -> refresh.run());
        refresh.run();
    }

    private void list(Table list) {
        list.removeAll();
        for (Attachment attachment : project.children(holder.getAttachments())) {
            var item = new TableItem(list, SWT.NONE);
            item.setData(attachment);
            item.setText(
                    new String[] {attachment.getName(), Math.ceilDiv(attachment.getSize(), BYTES_A_KILOBYTE) + " kB"});
        }
        list.setSelection(0);
    }

    private void add() {
        List<Path> chosen = files.openMany(WORDS.get("attachments.choose"));
        if (!chosen.isEmpty()) {
            session.edit("attach", edit -> {
                for (Path file : chosen) {
                    edit.attach(holder, file);
                }
            });
        }
    }

    private void save(Attachment attachment) {
        files.saveAs(WORDS.get("attachments.saveTitle"), attachment.getName())
                .ifPresent(file -> session.tasks()
                        .run(
                                WORDS.get("attachments.saveTitle"),
                                progress -> {
                                    byte[] bytes = project.bytes(attachment);
                                    AtomicFile.write(file, out -> out.write(bytes));
                                    return WORDS.get("attachments.saved", file);
                                },
                                session::say));
    }

    private static Optional<Attachment> selected(Table list) {
        return Arrays.stream(list.getSelection()).findFirst().map(item -> (Attachment) item.getData());
    }

    private static void column(Table list, String key, int style, int width) {
        var column = new TableColumn(list, style);
        column.setText(WORDS.get(key));
        column.setWidth(width);
    }
}
