package org.soilbench.sheets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.cells.UnreadableException;

/** The sheets of files and folders, read one file at a time so that a folder of long records fits in memory. */
final class FileByFile implements Iterator<SheetEntry> {
    private final Iterator<Path> inputs;
    private final SheetReader reader;
    private final Deque<Path> inFolder = new ArrayDeque<>();
    private final Deque<SheetEntry> ready = new ArrayDeque<>();
    private @Nullable Path folderWithoutSheets;

    FileByFile(Iterator<Path> inputs, SheetReader reader) {
        this.inputs = inputs;
        this.reader = reader;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty()) {
            Path folder = folderWithoutSheets;
            if (!inFolder.isEmpty()) {
                ready.addAll(reader.readIfSheet(inFolder.remove()));
            } else if (folder != null) {
                ready.add(SheetReader.failed(folder, "", new UnreadableException("folder.noSheets")));
            } else if (inputs.hasNext()) {
                open(inputs.next());
            } else {
                return false;
            }
        }
        folderWithoutSheets = null;
        return true;
    }

    @Override
    public SheetEntry next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void open(Path input) {
        if (!Files.isDirectory(input)) {
            ready.addAll(reader.read(input));
            return;
        }
        try {
            inFolder.addAll(Folders.files(input, Folders.SHEET_EXTENSIONS));
            folderWithoutSheets = input;
        } catch (Failure failure) {
            ready.add(SheetEntry.failed(input, "", failure));
        }
    }
}
