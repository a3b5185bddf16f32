package org.scarp.ui.editor;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Chart;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Viewport;
import org.scarp.model.Analysis;
import org.scarp.model.Search;
import org.scarp.ui.Perspective;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.PicturePainter;

/** A diagram along the section, under the drawing and on its x axis. */
final class DiagramStrip extends Canvas {
    static final int HEIGHT = 104;

    private static final int STALE_VEIL = 170;

    private final Document document;

    DiagramStrip(Composite parent, Document document, Supplier<Viewport> view) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.document = document;
        setBackground(Ui.colour(Colours.PAPER));
        addPaintListener(event -> source().ifPresent(analysis -> {
            PicturePainter.paint(
                    event.gc,
                    ChartPicture.under(chart(analysis).orElseThrow(), view.get(), HEIGHT, Ui.locale())
                            .marks());
            if (document.calculations().looksStale(analysis)) {
                veil(event.gc, this);
            }
        }));
    }

    /** Makes what has been painted faint, as being out of date. */
    static void veil(GC gc, Canvas canvas) {
        gc.setAlpha(STALE_VEIL);
        gc.setBackground(Ui.colour(Colours.PAPER));
        gc.fillRectangle(canvas.getClientArea());
    }

    /** It neither comes nor goes during a drag, which would move the drawing under the pointer. */
    void refresh() {
        if (!document.isInGesture()) {
            Banner.setShown(
                    this,
                    Settings.Switch.DIAGRAM.isOn()
                            && Perspective.current() != Perspective.METHODS
                            && source().isPresent());
        }
        redraw();
    }

    /** The drawn analysis, or if it has no diagram, another of its scenario on the same given surface. */
    private Optional<Analysis> source() {
        return document.focus()
                .drawnAnalysis()
                .flatMap(drawn -> Stream.concat(
                                Stream.of(drawn),
                                document.project().getAnalyses().stream()
                                        .filter(other -> other.getScenario() == drawn.getScenario()
                                                && other.getSurface() == drawn.getSurface()
                                                && other.getSurface() != null
                                                && !(other.getSurface() instanceof Search)))
                        .filter(analysis -> chart(analysis).isPresent())
                        .findFirst());
    }

    private Optional<Chart> chart(Analysis analysis) {
        return document.calculations().lastRun(analysis).stream()
                .flatMap(run -> run.result().charts().stream())
                .filter(chart -> chart.x().equals(Chart.Axis.SECTION_X))
                .findFirst();
    }
}
