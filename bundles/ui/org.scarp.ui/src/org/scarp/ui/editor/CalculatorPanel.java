package org.scarp.ui.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Colours;
import org.scarp.engine.Run;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Focus;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.PictureCanvas;
import org.scarp.ui.widgets.Prose;
import org.scarp.ui.widgets.Sketched;

/** A calculator's first drawing, or else its values, in place of a section that they do not belong to. */
final class CalculatorPanel extends Composite {

    private final Document document;
    private final PictureCanvas canvas = new PictureCanvas(this);
    private final Prose values = new Prose(this);

    CalculatorPanel(Composite parent, Document document) {
        super(parent, SWT.NONE);
        this.document = document;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(canvas);

        canvas.addPaintListener(event -> {
            if (isStale()) {
                DiagramStrip.veil(event.gc, canvas);
            }
        });
    }

    /** The calculator that was chosen last, or that of a project which has nothing else to show. */
    Optional<Analysis> calculator() {
        Focus focus = document.focus();
        boolean nothingElse = document.project().getSections().isEmpty()
                && document.project().getOpenings().isEmpty();
        return focus.analysis()
                .filter(own -> own.getScenario() == null && own.getOpening() == null)
                .filter(own -> nothingElse
                        || focus.selection() == own
                        || focus.drawnAnalysis().isPresent())
                .filter(own -> Session.ENGINE
                        .methods()
                        .find(own.getMethod())
                        .filter(entry -> entry.kind() == MethodKind.CALCULATOR)
                        .isPresent());
    }

    void refresh() {
        Optional<Result> result =
                calculator().flatMap(document.calculations()::lastRun).map(Run::result);
        Optional<PictureCanvas.Source> picture = result.flatMap(CalculatorPanel::picture);
        picture.ifPresentOrElse(canvas::show, canvas::clear);
        Banner.setShown(values.control(), picture.isEmpty());
        Banner.setShown(canvas, picture.isPresent());
        result.ifPresent(own -> {
            own.findings().stream()
                    .filter(Finding::isError)
                    .forEach(error -> values.line(error.message(), Colours.SLIP, false));
            own.values()
                    .forEach(value -> values.add(Text.format("{0}: ", value.label()), Colours.FAINT, false)
                            .line(value.datum(), isStale() ? Colours.HELPER : Colours.INK, true));
        });
        values.show();
    }

    private boolean isStale() {
        return calculator().filter(document.calculations()::looksStale).isPresent();
    }

    private static Optional<PictureCanvas.Source> picture(Result result) {
        return result.sketches().stream()
                .<PictureCanvas.Source>map(Sketched::new)
                .findFirst()
                .or(() -> result.charts().stream()
                        .<PictureCanvas.Source>map(
                                chart -> (width, height) -> ChartPicture.of(chart, width, height, Ui.locale()))
                        .findFirst());
    }
}
