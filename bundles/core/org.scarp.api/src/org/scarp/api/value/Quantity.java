package org.scarp.api.value;

/**
 * A kind of quantity. Units of the same quantity convert into each other. A method may make its own.
 *
 * @param key a name in ASCII, unique among quantities
 */
public record Quantity(String key) {
    public static final Quantity NUMBER = new Quantity("number");
    public static final Quantity LENGTH = new Quantity("length");
    public static final Quantity AREA = new Quantity("area");
    public static final Quantity ANGLE = new Quantity("angle");
    public static final Quantity STRESS = new Quantity("stress");
    public static final Quantity FORCE = new Quantity("force");
    public static final Quantity FORCE_PER_LENGTH = new Quantity("force-per-length");
    public static final Quantity MOMENT_PER_LENGTH = new Quantity("moment-per-length");
    public static final Quantity MOMENT = new Quantity("moment");
    public static final Quantity BENDING_STIFFNESS = new Quantity("bending-stiffness");
    public static final Quantity BENDING_STIFFNESS_PER_LENGTH = new Quantity("bending-stiffness-per-length");
    public static final Quantity PER_LENGTH = new Quantity("per-length");
    public static final Quantity UNIT_WEIGHT = new Quantity("unit-weight");
    public static final Quantity DENSITY = new Quantity("density");
    public static final Quantity TIME = new Quantity("time");
    public static final Quantity VELOCITY = new Quantity("velocity");
    public static final Quantity DISCHARGE_PER_LENGTH = new Quantity("discharge-per-length");
}
