package org.soilbench.store;

import java.util.List;

/**
 * One part of a project, as stored. A deleted part stays in the file.
 *
 * @param parent the number of the part that holds it; 0 for the root
 * @param attributes JSON
 * @param blobs the hashes of the blobs that it needs
 */
public record NodeRow(int number, int parent, String kind, String attributes, List<String> blobs, boolean deleted) {
    public NodeRow asDeleted() {
        return new NodeRow(number, parent, kind, attributes, blobs, true);
    }
}
