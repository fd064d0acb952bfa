package org.soilbench.charts;

/** The part of a figure that is in view, in the figure's own units. */
public record Window(double xFrom, double xTo, double yFrom, double yTo) {}
