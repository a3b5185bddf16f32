package org.scarp.api.result;

import java.util.Arrays;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** A quantity on a mesh, with a finite value at each node. A vector is a field for each component. */
public final class Field {
    private final String key;
    private final Text title;
    private final Unit unit;
    private final Mesh mesh;
    private final double[] values;

    public Field(String key, Text title, Unit unit, Mesh mesh, double[] values) {
        if (values.length != mesh.nodes().size() || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Field " + key + " needs one finite value for each node");
        }
        this.key = key;
        this.title = title;
        this.unit = unit;
        this.mesh = mesh;
        this.values = values.clone();
    }

    public String key() {
        return key;
    }

    public Text title() {
        return title;
    }

    public Unit unit() {
        return unit;
    }

    public Mesh mesh() {
        return mesh;
    }

    public double at(int node) {
        return values[node];
    }
}
