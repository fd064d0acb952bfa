package org.soilbench.sheets.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A pass over a workbook's parts before it is parsed. It refuses one that unpacks to too much, and finds the merged
 * cells, which are listed after the rows and which the streaming reader does not report.
 */
final class WorkbookSurvey {
    private static final Pattern MERGE =
            Pattern.compile("(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})");
    private static final Pattern ID = Pattern.compile("\\sId=[\"']([^\"']*)");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=[\"'](?:[^\"']*/)?([^\"'/]*)[\"']");

    /** Room for the longest cell with every character escaped. */
    private static final int LONGEST_ELEMENT = 16 * Limits.CELL_LENGTH;

    private final Map<String, List<CellRangeAddress>> mergesByPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();

    /** The bytes since the last opening angle bracket. */
    private final byte[] element = new byte[LONGEST_ELEMENT];

    private long unpacked;
    private int merges;
    private boolean styled;

    WorkbookSurvey(Path file) throws IOException, UnreadableException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new UnreadableException("file.binary");
            }
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            // The stated sizes give a quick answer, and counting then catches an archive that understates them.
            checkTotal(parts.stream().mapToLong(ZipEntry::getSize).sum());
            for (ZipEntry part : parts) {
                try (var in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    scan(part.getName(), in);
                    // The reader does not check this, and a damaged part may unpack to other digits.
                    if (in.getChecksum().getValue() != part.getCrc()) {
                        throw new UnreadableException("file.damagedWorkbook");
                    }
                }
            }
        }
    }

    /** The merged ranges of a worksheet that span more than one row. */
    List<CellRangeAddress> tallMerges(String worksheetId) {
        return mergesByPart.getOrDefault(partsById.getOrDefault(worksheetId, ""), List.of());
    }

    boolean hasStyles() {
        return styled;
    }

    private void scan(String part, InputStream in) throws IOException, UnreadableException {
        boolean markup = part.endsWith(".xml") || part.endsWith(".rels");
        boolean index = markup && !part.contains("/worksheets/") && !part.endsWith("calcChain.xml");
        styled |= part.endsWith("/styles.xml");
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        int length = 0;
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            size += count;
            unpacked += count;
            checkTotal(unpacked);
            if (index && size > Limits.WORKBOOK_INDEX_BYTES) {
                throw new UnreadableException("limit.workbookIndex", Limits.WORKBOOK_INDEX_BYTES / Limits.MEGABYTE);
            }
            length = markup ? split(part, buffer, count, length) : 0;
        }
    }

    private int split(String part, byte[] buffer, int count, int carried) throws UnreadableException {
        int length = carried;
        for (int i = 0; i < count; i++) {
            if (buffer[i] == '<') {
                note(part, length);
                length = 0;
            } else if (length == LONGEST_ELEMENT) {
                throw new UnreadableException("limit.cell", Limits.CELL_LENGTH);
            } else {
                element[length++] = buffer[i];
            }
        }
        return length;
    }

    private void note(String part, int length) throws UnreadableException {
        if (length < "mergeCell ref='A1:A2'".length() || element[1] == ' ' || element[1] == '>') {
            return;
        }
        String text = new String(element, 0, length, StandardCharsets.ISO_8859_1);
        if (part.endsWith("workbook.xml.rels")) {
            Matcher id = ID.matcher(text);
            Matcher target = TARGET.matcher(text);
            if (id.find() && target.find()) {
                partsById.put(id.group(1), target.group(1));
            }
        } else if (text.contains("mergeCell")) {
            noteMerge(part.substring(part.lastIndexOf('/') + 1), MERGE.matcher(text));
        }
    }

    private void noteMerge(String part, Matcher merge) throws UnreadableException {
        if (!merge.lookingAt()) {
            return;
        }
        CellRangeAddress range = CellRangeAddress.valueOf(merge.group(1));
        if (range.getLastRow() > range.getFirstRow()) {
            if (++merges > Limits.MERGED_RANGES) {
                throw new UnreadableException("limit.merges", Limits.MERGED_RANGES);
            }
            mergesByPart.computeIfAbsent(part, name -> new ArrayList<>()).add(range);
        }
    }

    private static void checkTotal(long bytes) throws UnreadableException {
        if (bytes > Limits.WORKBOOK_BYTES) {
            throw new UnreadableException("limit.workbook", Limits.WORKBOOK_BYTES / Limits.MEGABYTE);
        }
    }
}
