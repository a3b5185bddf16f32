package org.scarp.ui.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.io.dxf.Scale;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Role;
import org.scarp.io.section.Source;
import org.scarp.io.table.Units;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.NumberField;
import org.scarp.ui.widgets.Property;

/** The user's choices of units, scales, datum and roles, with the rows that change them. */
final class MappingForm {
    private static final List<Unit> UNITS =
            List.of(Unit.METRE, Unit.CENTIMETRE, Unit.MILLIMETRE, Units.KILOMETRE, Units.FOOT, Units.INCH);

    private final Map<String, Role> roles = new HashMap<>();
    private Optional<Unit> unit = Optional.empty();
    private double scaleX = 1;
    private double scaleY = 1;
    private double shiftX;
    private double shiftY;
    private double tolerance = Mapping.DEFAULT.tolerance();
    private OptionalDouble bottom = OptionalDouble.empty();

    /** A vertex, in the units of the drawing. */
    private Optional<Point> picked = Optional.empty();

    Mapping mapping() {
        return new Mapping(
                unit.stream().mapToDouble(Unit::size).findFirst(),
                scaleX,
                scaleY,
                shiftX,
                shiftY,
                tolerance,
                bottom,
                roles);
    }

    void assign(String layer, Role role) {
        roles.put(layer, role);
    }

    /** Back to the suggested ones. */
    void forgetRoles() {
        roles.clear();
    }

    void pick(Source source, Optional<Point> metres) {
        Scale scale = source.scale(mapping());
        picked = metres.map(point -> new Point((point.x() - shiftX) / scale.x(), (point.y() - shiftY) / scale.y()));
    }

    /** In metres. */
    Optional<Point> picked(Source source) {
        Scale scale = source.scale(mapping());
        return picked.map(point -> new Point(point.x() * scale.x() + shiftX, point.y() * scale.y() + shiftY));
    }

    List<Property> rows(Source source) {
        List<Property> rows = new ArrayList<>();
        NumberField level = new NumberField(Unit.METRE, Mapping.LEVELS, Ui.locale());
        if (!source.inMetres()) {
            rows.add(Destination.choice(
                    Messages.UNITS,
                    Stream.concat(
                                    Stream.of(Optional.<Unit>empty()),
                                    UNITS.stream().map(Optional::of))
                            .toList(),
                    chosen -> chosen.map(Text.class::cast).orElseGet(() -> stated(source)),
                    unit,
                    chosen -> unit = chosen));
        }
        if (source.kind() == Source.Kind.DRAWING) {
            rows.add(scale(Messages.SCALE_X, scaleX, value -> scaleX = value));
            rows.add(scale(Messages.SCALE_Y, scaleY, value -> scaleY = value));
        }
        // The typing of a field goes on from the row as it was, so each sets the shift outright.
        Point at = picked(source).orElse(new Point(shiftX, shiftY));
        double x = at.x() - shiftX;
        double y = at.y() - shiftY;
        rows.add(level.property(
                picked.isPresent() ? Messages.PICKED_X : Messages.SHIFT_X, tidy(at.x()), value -> shiftX = value - x));
        rows.add(level.property(
                picked.isPresent() ? Messages.PICKED_Y : Messages.SHIFT_Y, tidy(at.y()), value -> shiftY = value - y));
        rows.add(new NumberField(Unit.METRE, Mapping.TOLERANCES, Ui.locale())
                .property(Messages.TOLERANCE, tolerance, value -> tolerance = value));
        rows.add(new Property(
                level.label(Messages.BOTTOM),
                Messages.AUTOMATIC,
                Property.Tone.PLAIN,
                new Property.Typed(
                        bottom.isPresent() ? level.show(bottom.getAsDouble()) : "",
                        level.hint(),
                        text -> bottom =
                                text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(level.parse(text)))));
        return rows;
    }

    private static Text stated(Source source) {
        OptionalDouble size = source.drawing().unit();
        return size.isEmpty()
                ? Messages.NOT_STATED
                : Messages.AS_IN_FILE.with(UNITS.stream()
                        .filter(known -> known.size() == size.getAsDouble())
                        .map(Text.class::cast)
                        .findFirst()
                        .orElse(new Amount(size.getAsDouble(), Unit.METRE)));
    }

    private static Property scale(Text label, double value, DoubleConsumer change) {
        String text = "1:" + Numbers.exact(value, Ui.locale());
        return new Property(
                label,
                Text.of(text),
                Property.Tone.PLAIN,
                new Property.Typed(
                        text, Messages.SCALE_HINT, typed -> change.accept(Mapping.scale(typed, Ui.locale()))));
    }

    private static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
