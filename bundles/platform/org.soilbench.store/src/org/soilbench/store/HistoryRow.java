package org.soilbench.store;

import org.soilbench.api.Place;

/**
 * One change, by whom and when.
 *
 * @param at an ISO instant
 * @param action the key of what the user did
 * @param node the number of the part that changed
 * @param place an input, a field of the header or an attribute of the part; with no name for the part as a whole
 */
public record HistoryRow(String at, String who, String action, int node, Place place, String before, String after) {}
