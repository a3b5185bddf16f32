package org.scarp.io.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.model.file.AttributeValues;

/**
 * The layers of a source that have lines, in file order, with what the user should know before any section is made.
 *
 * @param corners the lower left and upper right of all lines, in metres; none if there are no lines
 */
public record Survey(List<Layer> layers, List<Point> corners, List<Finding> findings) {
    private static final double SMALLEST = 1;
    private static final double LARGEST = 50_000;
    private static final int MOST_LISTED = 20;

    /** A layer with the role that it has been given or suggested. */
    public record Layer(String name, Role role, long lines, long vertices) {}

    /** @throws Refusal if there are no lines or too many, or the mapping names a layer that is not there */
    public static Survey of(Source source, Mapping mapping) {
        Map<String, long[]> counts = new LinkedHashMap<>();
        Envelope box = new Envelope();
        List<Finding> findings = new ArrayList<>(source.drawing().findings());
        findings.addAll(source.drawing().trace(source.scale(mapping), layer -> true, trace -> {
            long[] count = counts.computeIfAbsent(trace.layer(), layer -> new long[2]);
            for (List<Point> line : trace.lines()) {
                count[0]++;
                count[1] += line.size();
                line.forEach(point -> box.expandToInclude(point.x(), point.y()));
            }
        }));
        if (source.kind() == Source.Kind.MATERIALS) {
            return new Survey(List.of(), List.of(), findings);
        }
        if (counts.isEmpty()) {
            throw Refusal.invalidInput(
                    Messages.NO_LINES,
                    Text.join(" ", findings.stream().map(Finding::message).toList()));
        }
        for (String named : mapping.roles().keySet()) {
            if (!named.equals(Mapping.OTHERS) && counts.keySet().stream().noneMatch(named::equalsIgnoreCase)) {
                throw Refusal.invalidInput(Messages.NO_SUCH_LAYER, named, list(counts.keySet()));
            }
        }
        checkUnits(source, mapping, box).ifPresent(finding -> findings.add(0, finding));
        return new Survey(
                counts.entrySet().stream()
                        .map(layer -> new Layer(
                                layer.getKey(),
                                source.role(layer.getKey(), mapping),
                                layer.getValue()[0],
                                layer.getValue()[1]))
                        .toList(),
                List.of(new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY())),
                findings);
    }

    /** Some names for a message. */
    static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).map(AttributeValues::excerpt).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? ", …" : "");
    }

    /** CAD programs start a drawing in millimetres, and many people then draw in metres. */
    private static Optional<Finding> checkUnits(Source source, Mapping mapping, Envelope box) {
        if (mapping.unit().isPresent()) {
            return Optional.of(Finding.warning(Messages.OWN_UNITS)).filter(ignored -> source.inMetres());
        }
        if (source.drawing().unit().isEmpty()) {
            return Optional.of(Finding.warning(Messages.NO_UNITS, box.getWidth(), box.getHeight()));
        }
        return source.kind() == Source.Kind.DRAWING && (box.maxExtent() < SMALLEST || box.maxExtent() > LARGEST)
                ? Optional.of(Finding.warning(
                        box.maxExtent() < SMALLEST ? Messages.TOO_SMALL : Messages.ODD_SIZE,
                        box.getWidth(),
                        box.getHeight()))
                : Optional.empty();
    }
}
