package org.scarp.ui.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.scarp.drawing.ChartPicture;
import org.scarp.model.Analysis;
import org.scarp.ui.Perspective;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Focus;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.PictureCanvas;

/** The first chart of an opening's analysis, beside the drawing. For most methods that is rock against support. */
final class ReactionPanel {
    private static final int MOST_HEIGHT = 460;

    private final Document document;
    private final PictureCanvas canvas;

    ReactionPanel(Composite parent, Document document) {
        this.document = document;
        canvas = new PictureCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(canvas);
        canvas.addPaintListener(event -> {
            if (document.focus()
                    .drawnAnalysis()
                    .filter(document.calculations()::looksStale)
                    .isPresent()) {
                DiagramStrip.veil(event.gc, canvas);
            }
        });
    }

    /**
     * It stays while there is no answer, so that the drawing does not move. The other arrangements have a view for it.
     */
    void refresh() {
        Focus focus = document.focus();
        Optional<Analysis> analysis =
                focus.drawnAnalysis().filter(any -> focus.opening().isPresent());
        Banner.setShown(
                canvas,
                analysis.isPresent() && Settings.Switch.DIAGRAM.isOn() && Perspective.current() == Perspective.MODEL);
        analysis.flatMap(document.calculations()::lastRun)
                .flatMap(run -> run.result().charts().stream().findFirst())
                .ifPresentOrElse(
                        chart -> canvas.show((width, height) ->
                                ChartPicture.of(chart, width, Math.min(MOST_HEIGHT, height), Ui.locale())),
                        canvas::clear);
    }
}
