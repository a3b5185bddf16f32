package org.scarp.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;
import org.scarp.io.section.Imported;
import org.scarp.io.section.MaterialTable;
import org.scarp.io.table.DataSheet;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Editing;
import org.scarp.ui.document.MaterialDrag;
import org.scarp.ui.forms.NumberField;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The materials with the values that most need. Properties has the rest. A row can be dragged onto a stratum. */
public final class MaterialsView extends ElementsView {
    public static final String ID = "org.scarp.ui.materials";

    private static final List<Map.Entry<Text, EAttribute>> NUMBERS = List.of(
            Map.entry(Text.of("γ"), ScarpPackage.Literals.GEOMATERIAL__GAMMA),
            Map.entry(Text.of("c"), ScarpPackage.Literals.MATERIAL__C),
            Map.entry(Text.of("φ"), ScarpPackage.Literals.MATERIAL__PHI),
            Map.entry(Messages.SATURATED.with("γ"), ScarpPackage.Literals.GEOMATERIAL__GAMMA_SAT),
            Map.entry(Messages.SATURATED.with("c"), ScarpPackage.Literals.MATERIAL__CSAT),
            Map.entry(Messages.SATURATED.with("φ"), ScarpPackage.Literals.MATERIAL__PHI_SAT),
            Map.entry(Text.of("ru"), ScarpPackage.Literals.GEOMATERIAL__RU));
    /** Shown once a material has a value, and the permeability also once a section has seepage. */
    private static final List<Map.Entry<Text, EAttribute>> OPTIONAL = List.of(
            Map.entry(Text.of("E"), ScarpPackage.Literals.GEOMATERIAL__MODULUS),
            Map.entry(Text.of("ν"), ScarpPackage.Literals.GEOMATERIAL__NU),
            Map.entry(Text.of("kx"), ScarpPackage.Literals.GEOMATERIAL__KX),
            Map.entry(Text.of("ky"), ScarpPackage.Literals.GEOMATERIAL__KY));

    private static final List<Map.Entry<Text, String>> COLOURS = List.of(
            Map.entry(Messages.AUTOMATIC, ""),
            Map.entry(Messages.SAND, "#f0dfae"),
            Map.entry(Messages.OCHRE, "#e6c27a"),
            Map.entry(Messages.BROWN, "#c4a484"),
            Map.entry(Messages.RED, "#e3b0a0"),
            Map.entry(Messages.OLIVE, "#d8d690"),
            Map.entry(Messages.GREEN, "#bccfa6"),
            Map.entry(Messages.BLUE, "#b4c6cf"),
            Map.entry(Messages.VIOLET, "#cdbfd9"),
            Map.entry(Messages.LIGHT_GREY, "#dcdcdc"),
            Map.entry(Messages.DARK_GREY, "#a9adb1"));

    public MaterialsView() {
        super(Messages.MATERIALS);
    }

    @Override
    List<Element> elements(Project project) {
        return List.copyOf(project.getMaterials());
    }

    @Override
    List<Property> cells(PropertySheet sheet, Element material) {
        List<Property> cells = new ArrayList<>(List.of(sheet.property(material, ScarpPackage.Literals.ELEMENT__NAME)));
        for (Map.Entry<Text, EAttribute> column : columns(sheet.document().project())) {
            Text heading =
                    new NumberField(Schema.unit(column.getValue()), Range.ANY, sheet.locale()).label(column.getKey());
            // Another strength model may have an attribute of the same name.
            cells.add(Optional.ofNullable(material.eClass()
                            .getEStructuralFeature(column.getValue().getName()))
                    .map(feature -> sheet.property(material, feature))
                    .map(cell -> new Property(
                            heading,
                            cell.tone() == Property.Tone.FAINT ? Text.of("–") : cell.value(),
                            cell.tone(),
                            cell.editor()))
                    .orElseGet(() -> Property.fixed(heading, Text.EMPTY, Property.Tone.FAINT)));
        }
        cells.add(sheet.property(material, ScarpPackage.Literals.GEOMATERIAL__HATCH));
        cells.add(colour((Geomaterial) material));
        cells.add(Property.fixed(
                Messages.MODEL,
                material instanceof Material ? Messages.MOHR_COULOMB : Labels.of(material.eClass()),
                Property.Tone.FAINT));
        return cells;
    }

    @Override
    void equip(ToolBar tools, Grid grid) {
        addTool(
                tools,
                "add",
                Messages.ADD_MATERIAL,
                document -> Ui.popUp(tools, tools.getSize().x, 0, new Editing(document)::addMaterialKinds));
        MaterialDrag.allow(grid.table());
        // A table under its headings adds or updates materials by name.
        grid.onPaste(text -> withDocument(document -> {
            DataSheet sheet = DataSheet.of(text, DataSheet.Origin.CLIPBOARD, true, Ui.locale());
            if (!MaterialTable.fits(sheet)) {
                grid.pasteCells(text);
                return;
            }
            List<Text> notes = new ArrayList<>();
            new Imported(
                            Optional.empty(),
                            Map.of(),
                            MaterialTable.read(sheet, note -> notes.add(note.message())),
                            List.of())
                    .addTo(document.project(), "", List.of(), Ui.locale());
            tools.getDisplay().asyncExec(() -> document.tell(Text.join(" ", notes)));
        }));
    }

    private static List<Map.Entry<Text, EAttribute>> columns(Project project) {
        boolean seepage = project.getSections().stream()
                .anyMatch(section -> !section.getSeepageLines().isEmpty());
        List<Map.Entry<Text, EAttribute>> columns = new ArrayList<>(NUMBERS);
        columns.addAll(
                3,
                OPTIONAL.stream()
                        .filter(column -> seepage && column.getValue() == ScarpPackage.Literals.GEOMATERIAL__KX
                                || project.getMaterials().stream()
                                        .anyMatch(material -> material.eIsSet(column.getValue())))
                        .toList());
        return columns;
    }

    private static Property colour(Geomaterial material) {
        List<Property.Choice> choices = COLOURS.stream()
                .map(colour -> new Property.Choice(
                        colour.getKey(),
                        colour.getValue().equalsIgnoreCase(material.getColour()),
                        () -> material.setColour(colour.getValue())))
                .toList();
        return new Property(
                Messages.COLOUR,
                choices.stream()
                        .filter(Property.Choice::current)
                        .map(Property.Choice::label)
                        .findFirst()
                        .orElse(Text.of(material.getColour())),
                Property.Tone.PLAIN,
                new Property.Listed(choices));
    }
}
