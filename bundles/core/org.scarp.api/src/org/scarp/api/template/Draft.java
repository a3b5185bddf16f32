package org.scarp.api.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;

/**
 * An element of a new project. Tags and attributes are those of version 1 of the {@code .scarp} format, and the draft
 * is read as such a file, so it stays valid in later releases.
 */
public final class Draft {
    private final String tag;
    private final Map<String, Text> attributes = new LinkedHashMap<>();
    private final List<Draft> children = new ArrayList<>();
    private String content = "";

    private Draft(String tag) {
        this.tag = tag;
    }

    /** An empty project. */
    public static Draft project(Text name) {
        Draft project = new Draft("scarp").set("version", "1");
        project.attributes.put("name", name);
        return project;
    }

    /** An element on its own, for a proposal. */
    public static Draft element(String tag, String id, Text name) {
        Draft element = new Draft(tag).set("id", id);
        element.attributes.put("name", name);
        return element;
    }

    /** Adds a child element, and returns it. */
    public Draft add(String childTag, String id, Text name) {
        Draft child = element(childTag, id, name);
        children.add(child);
        return child;
    }

    /** Adds an analysis to a project, named after its method, and returns it. */
    public Draft addAnalysis(String id, String method, String scenario) {
        return child("analysis").set("id", id).set("method", method).set("scenario", scenario);
    }

    public Draft set(String attribute, String value) {
        attributes.put(attribute, Text.of(value));
        return this;
    }

    public Draft set(String attribute, double value) {
        return set(attribute, Numbers.exact(value, Locale.ROOT));
    }

    /** Adds vertices, rounded to millimetres. A point that repeats the one before is left out. */
    public Draft vertices(List<Point> points) {
        List<Point> rounded = points.stream()
                .map(point ->
                        new Point(Math.rint(point.x() * 1000) / 1000 + 0.0, Math.rint(point.y() * 1000) / 1000 + 0.0))
                .toList();
        for (int i = 0; i < rounded.size(); i++) {
            if (i == 0 || !rounded.get(i).equals(rounded.get(i - 1))) {
                child("vertex")
                        .set("x", rounded.get(i).x())
                        .set("y", rounded.get(i).y());
            }
        }
        return this;
    }

    /** Adds vertices given as x, y, x, y and so on. */
    public Draft vertices(double... coordinates) {
        return vertices(IntStream.range(0, (coordinates.length + 1) / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList());
    }

    /** Gives a parameter of an analysis its value. */
    public Draft input(String key, String value) {
        child("input").set("key", key).content = value;
        return this;
    }

    public String tag() {
        return tag;
    }

    public Map<String, Text> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    public List<Draft> children() {
        return List.copyOf(children);
    }

    public String content() {
        return content;
    }

    private Draft child(String childTag) {
        Draft child = new Draft(childTag);
        children.add(child);
        return child;
    }
}
