package org.scarp.ui.results;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Step;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Colours;
import org.scarp.engine.Run;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Prose;

/** The calculation line by line: formula, numbers and clause. The numbers are in SI, as the formulas take them. */
public final class StepsView extends RunView {
    public static final String ID = "org.scarp.ui.steps";

    public StepsView() {
        super(Messages.STEPS);
    }

    @Override
    Optional<Text> lack(Run run) {
        return Optional.empty();
    }

    @Override
    Consumer<Run> createRunContent(Composite parent) {
        Prose prose = new Prose(parent);
        return run -> {
            Locale si = UnitSystem.SI.in(Ui.locale());
            prose.line(Settings.units() == UnitSystem.SI ? Text.EMPTY : Messages.IN_SI, Colours.FAINT, false);
            for (Step step : run.result().steps()) {
                prose.line(Text.of(step.title().in(si)), Colours.INK, true)
                        .line(Text.of(step.equation(si)), Colours.INK, false)
                        .line(Text.format("{0}\n", step.source()), Colours.FAINT, false);
            }
            for (Verdict verdict : run.result().verdicts()) {
                prose.line(Text.of(verdict.in(si)), verdict.met() ? Colours.MET : Colours.SLIP, true)
                        .line(Text.format("{0}\n", verdict.source()), Colours.FAINT, false);
            }
            run.method()
                    .ifPresent(method -> prose.line(
                            Text.format("{0}. {1}", method.entry().name(), method.provenance()), Colours.FAINT, false));
            prose.show();
        };
    }
}
