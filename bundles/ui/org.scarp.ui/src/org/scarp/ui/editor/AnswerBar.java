package org.scarp.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.Adoption;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.views.CatalogueView;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.PicturePainter;

/** The line over the drawing: the analysis that is shown, which a click changes, with its answer and verdict. */
final class AnswerBar extends Canvas {
    static final int HEIGHT = 34;

    private static final int GAP = 12;
    /** A proposal with a name no longer than this gives it to the button. */
    private static final int SHORT_NAME = 20;

    private final Document document;
    private final Button adopt;
    private int chooserWidth;

    AnswerBar(Composite parent, Document document) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.document = document;
        setBackground(Ui.colour(Colours.PAPER));
        addPaintListener(event -> paint(event.gc));
        GridLayoutFactory.fillDefaults().margins(4, 3).applyTo(this);
        adopt = Ui.button(this, Messages.ADOPT, this::adopt);
        adopt.setFont(Ui.font(9, false));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, true)
                .applyTo(adopt);
        addListener(
                SWT.MouseMove,
                event -> setCursor(event.x < chooserWidth ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(SWT.MouseUp, event -> {
            if (event.x < chooserWidth) {
                Ui.popUp(this, 4, HEIGHT, this::fillChooser);
            }
        });
    }

    void refresh() {
        Banner.setShown(adopt, proposal().isPresent());
        String name = proposal()
                .map(Proposal::label)
                .map(Ui::label)
                .filter(own -> own.length() <= SHORT_NAME)
                .orElse(Ui.label(Messages.ADOPT));
        if (!name.equals(adopt.getText())) {
            adopt.setText(name);
            adopt.requestLayout();
        }
        adopt.setToolTipText(proposal().map(Proposal::label).map(Ui::label).orElse(""));
        redraw();
    }

    /** What the analysis in focus proposes for the present input. */
    private Optional<Proposal> proposal() {
        return document.focus()
                .analysis()
                .flatMap(document.calculations()::currentRun)
                .flatMap(run -> run.result().proposals().stream().findFirst());
    }

    private void adopt() {
        proposal().ifPresent(proposal -> {
            Analysis analysis = document.focus().analysis().orElseThrow();
            boolean made = document.perform(target -> {
                List<Analysis> before = List.copyOf(document.project().getAnalyses());
                new Adoption(analysis, Session.ENGINE.methods(), Ui.locale()).apply(proposal.changes());
                // What a calculator adds would stay hidden behind its own drawing.
                return document.project().getAnalyses().stream()
                        .filter(added -> analysis.getScenario() == null && !before.contains(added))
                        .findFirst()
                        .orElse(analysis);
            });
            document.tell(made ? Messages.ADOPTED.with(proposal.label()) : document.notice());
        });
    }

    private void fillChooser(IMenuManager menu) {
        document.project()
                .getAnalyses()
                .forEach(analysis -> menu.add(Ui.check(
                        Icons.name(analysis),
                        document.focus().analysis().equals(Optional.of(analysis)),
                        on -> document.select(analysis))));
        menu.add(new Separator());
        menu.add(Ui.action(org.scarp.ui.Messages.ADD_ANALYSIS, CatalogueView::show));
    }

    private void paint(GC gc) {
        int width = adopt.getVisible() ? adopt.getLocation().x : getClientArea().width;
        Optional<Analysis> analysis = document.focus().analysis();
        Optional<Run> run = analysis.flatMap(document.calculations()::lastRun);
        boolean stale = analysis.filter(document.calculations()::looksStale).isPresent();
        gc.setForeground(Ui.colour(Colours.GRID));
        gc.drawLine(0, HEIGHT - 1, getClientArea().width, HEIGHT - 1);

        gc.setFont(Ui.font(9, false));
        String name = PicturePainter.shortened(
                        gc, Ui.text(analysis.map(Icons::name).orElse(Messages.NO_ANALYSIS)), width * 2 / 5)
                + "  ▾";
        chooserWidth = gc.stringExtent(name).x + 20;
        gc.setBackground(Ui.colour(Colours.PANEL));
        gc.fillRoundRectangle(4, 4, chooserWidth - 4, HEIGHT - 9, 6, 6);
        write(gc, name, 12, width, Colours.INK);

        int left = chooserWidth + GAP;
        Text remark = state(analysis, run.isPresent(), stale);
        int colour = Colours.FAINT;
        if (run.isPresent()) {
            Result result = run.get().result();
            boolean failed = result.status() != Status.OK || !run.get().meetsRequirements();
            colour = stale
                    ? Colours.HELPER
                    : failed ? Colours.SLIP : result.verdicts().isEmpty() ? Colours.INK : Colours.MET;
            gc.setFont(Ui.font(13, true));
            left = write(gc, Ui.text(run.get().headline()), left, width, colour) + GAP;
            remark = stale ? remark : remark(result);
        }
        gc.setFont(Ui.font(9, stale));
        write(gc, Ui.text(remark), left, width, stale ? Colours.SELECTION : colour);
        setToolTipText(Ui.label(remark));
    }

    /** Why there is no answer, or else the verdicts, unmet ones first, and how many warnings go with them. */
    private static Text remark(Result result) {
        if (result.status() != Status.OK) {
            return result.findings().get(0).message();
        }
        long warnings = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .count();
        return Text.join(
                "   ",
                Stream.concat(
                                result.verdicts().stream()
                                        .sorted(Comparator.comparing(Verdict::met))
                                        .map(verdict -> Text.format("{0}  {1}", verdict.outcome(), verdict.evidence())),
                                Stream.of(Text.format("⚠ {0}", warnings)).filter(text -> warnings > 0))
                        .toList());
    }

    private Text state(Optional<Analysis> analysis, boolean hasRun, boolean stale) {
        Optional<Text> progress =
                document.tasks().slow().stream().findFirst().map(task -> Messages.CALCULATING.with(task.percent()));
        if (analysis.isEmpty()) {
            return Text.EMPTY;
        }
        if (!document.calculations().isCatchingUp()) {
            return stale ? Messages.STALE_PRESS_RUN : hasRun ? Text.EMPTY : Messages.PRESS_RUN;
        }
        return stale
                ? Text.format("{0}. {1}", Messages.STALE, progress.orElse(Text.EMPTY))
                : progress.orElse(Text.EMPTY);
    }

    /** Returns where the text ends. */
    private static int write(GC gc, String text, int left, int right, int colour) {
        String shown = PicturePainter.shortened(gc, text, right - left - 4);
        gc.setForeground(Ui.colour(colour));
        gc.drawString(shown, left, (HEIGHT - 1 - gc.stringExtent(shown).y) / 2, true);
        return left + gc.stringExtent(shown).x;
    }
}
