package org.scarp.ui.views;

import java.util.List;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.text.Text;
import org.scarp.engine.study.Variable;
import org.scarp.model.Correlation;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Perspective;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.forms.ScatterSheet;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The random variables. The first one that is added to an analysis also gives it samples. */
public final class ScatterView extends ElementsView {
    public static final String ID = "org.scarp.ui.scatter";

    private static final int FIRST_SAMPLES = 10_000;

    public ScatterView() {
        super(Messages.SCATTER);
    }

    @Override
    List<Element> elements(Project project) {
        return List.copyOf(project.getRandomVariables());
    }

    @Override
    List<Property> cells(PropertySheet sheet, Element random) {
        return new ScatterSheet(sheet, true).of((RandomVariable) random);
    }

    @Override
    Text whenEmpty() {
        return Messages.NO_SCATTER;
    }

    @Override
    void equip(ToolBar tools, Grid grid) {
        addTool(
                tools,
                "add",
                Messages.ADD_VARIABLE,
                document -> Ui.popUp(
                        tools,
                        tools.getSize().x,
                        0,
                        menu -> ScatterSheet.candidates(document)
                                .forEach(variable ->
                                        menu.add(Ui.action(variable.label(), () -> add(document, variable))))));
        addTool(tools, "scatter", Messages.ADD_CORRELATION, document -> {
            document.perform(target -> {
                List<RandomVariable> all = target.project().getRandomVariables();
                Correlation correlation = target.addNamed(ScarpFactory.eINSTANCE.createCorrelation());
                if (all.size() > 1) {
                    correlation.setFirst(all.get(all.size() - 2));
                    correlation.setSecond(all.get(all.size() - 1));
                }
                return correlation;
            });
            Perspective.reveal(PropertiesView.ID);
        });
    }

    private static void add(Document document, Variable variable) {
        document.perform(target -> {
            RandomVariable random = target.add(ScarpFactory.eINSTANCE.createRandomVariable());
            ScatterSheet.aim(random, variable, document);
            document.focus()
                    .analysis()
                    .filter(analysis -> analysis.getSamples() == 0)
                    .ifPresent(analysis -> analysis.setSamples(FIRST_SAMPLES));
            return random;
        });
    }
}
