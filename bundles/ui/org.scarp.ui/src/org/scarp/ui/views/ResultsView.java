package org.scarp.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Colours;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.ui.Messages;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Calculations;
import org.scarp.ui.editor.PicturePainter;

/** The answer and verdict of each analysis, beside the diagram of the one in focus or of its scenario. */
public final class ResultsView extends DocumentView {
    public static final String ID = "org.scarp.ui.results";

    public ResultsView() {
        super(Messages.RESULTS_VIEW);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        Label banner = createBanner(parent);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        sash.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        TableViewer table = createTable(sash);
        Canvas canvas = new Canvas(sash, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Ui.colour(Colours.PAPER));
        canvas.addPaintListener(event -> paint(event.gc, canvas.getClientArea()));
        sash.setWeights(55, 45);
        Predicate<Analysis> stale = analysis ->
                document().filter(document -> document.calculations().isStale()).isPresent();
        addColumn(
                table,
                Messages.ANALYSIS,
                50,
                Analysis.class,
                analysis -> nameOf(analysis, document().orElseThrow()),
                stale);
        addColumn(
                table,
                Messages.RESULT,
                27,
                Analysis.class,
                analysis -> lastRun(analysis).map(Run::headline).orElse(Text.EMPTY),
                stale);
        addColumn(table, Messages.VERDICT, 23, Analysis.class, this::verdict, stale);
        table.getTable().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Analysis analysis) {
                document().ifPresent(document -> document.select(analysis));
            }
        });
        return () -> {
            table.setInput(document()
                    .map(document -> List.copyOf(document.project().getAnalyses()))
                    .orElse(List.of()));
            table.setSelection(new StructuredSelection(
                    document().flatMap(document -> document.focus().analysis()).stream()
                            .toList()));
            showBanner(
                    banner,
                    document().map(document -> state(document.calculations())).orElse(Text.EMPTY));
            canvas.redraw();
        };
    }

    /** The chart that is shown: the first of the analysis in focus, or else of another analysis of its scenario. */
    public Optional<Chart> chart() {
        return document().flatMap(document -> {
            Optional<Analysis> focused = document.focus().analysis();
            Stream<Analysis> related = document.project().getAnalyses().stream()
                    .filter(other -> focused.map(analysis -> analysis.getScenario() == other.getScenario())
                            .orElse(true));
            return Stream.concat(focused.stream(), related)
                    .flatMap(analysis -> document.calculations().currentRun(analysis).stream())
                    .flatMap(run -> run.result().charts().stream())
                    .findFirst();
        });
    }

    private void paint(GC gc, Rectangle area) {
        chart().ifPresent(chart -> {
            SWTGraphics graphics = new SWTGraphics(gc);
            try {
                PicturePainter.paint(
                        graphics,
                        ChartPicture.of(chart, area.width, area.height, Locale.getDefault())
                                .marks());
            } finally {
                graphics.dispose();
            }
        });
    }

    private Optional<Run> lastRun(Analysis analysis) {
        return document()
                .flatMap(document -> document.calculations().results())
                .map(results -> results.runs().get(analysis.getId()));
    }

    private Text verdict(Analysis analysis) {
        return Text.join(
                "; ",
                lastRun(analysis).stream()
                        .flatMap(run -> run.result().verdicts().stream())
                        .map(Verdict::outcome)
                        .toList());
    }

    private static Text state(Calculations calculations) {
        if (calculations.isRunning()) {
            return Messages.RUNNING.with(calculations.percentDone());
        }
        return calculations.isStale()
                ? Messages.STALE
                : calculations.results().isEmpty() ? Messages.NOT_RUN : Text.EMPTY;
    }
}
