package org.scarp.api.section;

/** A vertical tension crack at the head of any slip surface, with water to a height above its foot. */
public record Crack(double depth, double waterDepth) {}
