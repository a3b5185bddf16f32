package org.scarp.io.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.result.Finding;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.Scale;
import org.scarp.io.table.DataSheet;
import org.scarp.model.Material;

/**
 * What a drawing or a table holds.
 *
 * @param roles of the layers whose meaning the source itself knows
 * @param inMetres whether the headings of a table gave its units
 */
public record Source(Kind kind, Drawing drawing, Map<String, Role> roles, boolean inMetres, List<Material> materials) {

    /** What was recognised. */
    public enum Kind {
        DRAWING,
        POINTS,
        BOREHOLES,
        MATERIALS
    }

    public static Source of(Drawing drawing) {
        return new Source(Kind.DRAWING, drawing, Map.of(), false, List.of());
    }

    /**
     * Tells the kind of table by its headings.
     *
     * @param findings about its file
     */
    public static Source of(DataSheet sheet, List<Finding> findings, Locale locale) {
        List<Finding> found = new ArrayList<>(findings);
        if (BoreholeTable.fits(sheet)) {
            return new BoreholeTable(sheet, found).read(locale);
        }
        if (MaterialTable.fits(sheet)) {
            List<Material> materials = MaterialTable.read(sheet, found::add);
            return new Source(
                    Kind.MATERIALS, Drawing.of(List.of(), OptionalDouble.of(1), found), Map.of(), true, materials);
        }
        return new PointTable(sheet, found, locale).read();
    }

    /** The role that the user gave a layer, or else the suggested one. */
    public Role role(String layer, Mapping mapping) {
        return Optional.ofNullable(mapping.roles().get(layer))
                .or(() -> Optional.ofNullable(mapping.roles().get(Mapping.OTHERS)))
                .or(() -> Optional.ofNullable(roles.get(layer)))
                .orElseGet(() -> drawing.isHidden(layer) ? Role.NONE : Roles.suggest(layer));
    }

    public Scale scale(Mapping mapping) {
        double unit = inMetres ? 1 : mapping.unit().orElse(drawing.unit().orElse(1));
        return new Scale(unit * mapping.scaleX(), unit * mapping.scaleY(), mapping.shiftX(), mapping.shiftY());
    }
}
