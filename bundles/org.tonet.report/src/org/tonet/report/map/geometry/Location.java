package org.tonet.report.map.geometry;

/** A position as a network states it: in degrees on the globe, or in kilometres on a plane. */
public record Location(double east, double north) {}
