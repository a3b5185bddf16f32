package org.scarp.ui.views;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.model.Element;
import org.scarp.model.HeadLine;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.ui.document.Editing;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The design situations. */
public final class ScenariosView extends ElementsView {
    public static final String ID = "org.scarp.ui.scenarios";

    private static final Map<EStructuralFeature, Text> SYMBOLS = Map.of(
            ScarpPackage.Literals.SCENARIO__REQUIRED_FACTOR,
            Text.of("[K]"),
            ScarpPackage.Literals.SCENARIO__KH,
            Text.of("μh"),
            ScarpPackage.Literals.SCENARIO__KV,
            Text.of("μv"),
            ScarpPackage.Literals.SCENARIO__SEEPAGE,
            Messages.SEEPAGE,
            ScarpPackage.Literals.SCENARIO__TIME,
            Labels.withUnit(Text.of("t"), Unit.DAY));
    private static final List<EStructuralFeature> COLUMNS = List.of(
            ScarpPackage.Literals.ELEMENT__NAME,
            ScarpPackage.Literals.SCENARIO__REQUIRED_FACTOR,
            ScarpPackage.Literals.SCENARIO__WATER,
            ScarpPackage.Literals.SCENARIO__SEEPAGE,
            ScarpPackage.Literals.SCENARIO__TIME,
            ScarpPackage.Literals.SCENARIO__KH,
            ScarpPackage.Literals.SCENARIO__KV,
            ScarpPackage.Literals.SCENARIO__INACTIVE,
            ScarpPackage.Literals.SCENARIO__STRENGTH,
            ScarpPackage.Literals.SCENARIO__SECTION,
            ScarpPackage.Literals.SCENARIO__STAGE,
            ScarpPackage.Literals.SCENARIO__WATER_BEFORE);

    public ScenariosView() {
        super(Messages.SCENARIOS);
    }

    @Override
    List<Element> elements(Project project) {
        return List.copyOf(project.getScenarios());
    }

    @Override
    List<Property> cells(PropertySheet sheet, Element scenario) {
        Project project = sheet.document().project();
        return COLUMNS.stream()
                .filter(feature -> isRelevant(feature, project))
                .map(feature -> {
                    Property cell = sheet.property(scenario, feature);
                    return new Property(
                            SYMBOLS.getOrDefault(feature, cell.label()), cell.value(), cell.tone(), cell.editor());
                })
                .toList();
    }

    @Override
    void equip(ToolBar tools, Grid grid) {
        addTool(
                tools,
                "add",
                Messages.ADD_SCENARIO,
                document -> new Editing(document).add(ScarpPackage.Literals.SCENARIO));
    }

    /** Seepage has a column once there are boundaries, and its time once a level changes. */
    private static boolean isRelevant(EStructuralFeature feature, Project project) {
        boolean time = feature == ScarpPackage.Literals.SCENARIO__TIME;
        return !time && feature != ScarpPackage.Literals.SCENARIO__SEEPAGE
                || project.getScenarios().stream().anyMatch(scenario -> scenario.eIsSet(feature))
                || project.getSections().stream()
                        .flatMap(section -> section.getSeepageLines().stream())
                        .anyMatch(line -> !time
                                || line instanceof HeadLine head
                                        && !head.getTimes().isEmpty());
    }
}
