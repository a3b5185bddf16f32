package org.scarp.api.section;

import org.scarp.api.geometry.Curve;

/** A weak surface of no thickness, whose strength applies to a slip surface that runs along it. */
public record Contact(String name, Curve line, Strength.MohrCoulomb strength) {}
