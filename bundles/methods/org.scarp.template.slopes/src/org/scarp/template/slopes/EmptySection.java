package org.scarp.template.slopes;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;

/** A section to draw in, with its first soil. */
public final class EmptySection extends BasicTemplate {
    private static final SoilInputs SOIL = new SoilInputs("soil", Messages.FIRST_SOIL, 19, 15, 22);

    public EmptySection() {
        super(
                Messages.EMPTY_SECTION,
                Messages.EMPTY_SECTION_SUMMARY,
                SoilInputs.after(List.of(), SOIL),
                1.3,
                "lem.bishop",
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        SOIL.addMaterial(project, arguments);
    }
}
