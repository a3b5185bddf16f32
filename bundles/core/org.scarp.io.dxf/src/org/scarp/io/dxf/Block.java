package org.scarp.io.dxf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The content of a block, or of model space. Names are as the file spells them. */
final class Block {
    final Vector base;
    final List<Item> items = new ArrayList<>();

    /** How many entities of each type are not read, by the reason. */
    final Map<Omission, Long> omitted = new LinkedHashMap<>();

    /** Something that is drawn on a layer. */
    sealed interface Item {
        String layer();
    }

    /** One figure, or the loops of a hatch. */
    record Drawn(String layer, Axes axes, List<Figure> figures, boolean filled) implements Item {}

    /**
     * A block in a grid of places.
     *
     * @param axes at the first place, turned but not scaled, as the steps are
     */
    record Insert(String layer, String block, Axes axes, Vector scale, int columns, int rows, Vector step)
            implements Item {}

    /** A reason to leave entities out, with their type or the name of their block. */
    record Omission(Messages reason, String name) {}

    Block(Vector base) {
        this.base = base;
    }

    void omit(Messages reason, String name) {
        omitted.merge(new Omission(reason, name), 1L, Long::sum);
    }
}
