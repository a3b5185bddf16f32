package org.scarp.ui.editor;

import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scarp.editing.Grip;
import org.scarp.ui.Perspective;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.files.Keeper;
import org.scarp.ui.widgets.Banner;

/** The controls of the editor around its GEF viewer. */
final class EditorPane {
    private final Toolbox toolbox;
    private final GraphicalViewer viewer = new GraphicalViewerImpl() {
        @Override
        public Control createControl(@Nullable Composite parent) {
            Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
            // Before GEF's own listener, which then paints the grips.
            canvas.addPaintListener(event -> canvas().paint(event.gc));
            setControl(canvas);
            getLightweightSystem().getRootFigure().setOpaque(false);
            return getControl();
        }
    };
    private final FileWarning warning;
    private final Palette palette;
    private final AnswerBar answer;
    private final DiagramStrip strip;
    private final ReactionPanel reaction;
    private final Composite row;
    private final CalculatorPanel calculator;
    private final PromptBar prompt;
    private final SectionPart section;

    /** The listener hears when the view or the tool changes. */
    EditorPane(Composite parent, Document document, Toolbox toolbox, Runnable changed) {
        this.toolbox = toolbox;
        section = new SectionPart(document, changed);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        warning = new FileWarning(parent, document);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(warning);
        palette = new Palette(parent, toolbox, this::choose);
        GridDataFactory.fillDefaults().applyTo(palette);
        Composite column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        answer = new AnswerBar(column, document);
        GridDataFactory.fillDefaults().hint(100, AnswerBar.HEIGHT).applyTo(answer);
        row = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, true).hint(130, 60).applyTo(viewer.createControl(row));
        reaction = new ReactionPanel(row, document);
        calculator = new CalculatorPanel(column, document);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(calculator);
        strip = new DiagramStrip(column, document, () -> section.canvas().view());
        GridDataFactory.fillDefaults().hint(100, DiagramStrip.HEIGHT).applyTo(strip);
        prompt = new PromptBar(column, section, toolbox);
        GridDataFactory.fillDefaults().applyTo(prompt);

        toolbox.addViewer(viewer);
        toolbox.onChange(changed);
        viewer.setEditPartFactory((context, model) -> new GripPart((Grip) model));
        viewer.setContents(section);
        new CanvasInput(section, toolbox, prompt);
    }

    GraphicalViewer viewer() {
        return viewer;
    }

    SectionFigure canvas() {
        return section.canvas();
    }

    void choose(Toolbox.Entry tool) {
        Banner.setShown(row, true);
        toolbox.choose(tool, section);
        prompt.refresh();
    }

    void refresh(Keeper keeper) {
        warning.refresh(keeper);
        // The other arrangements need the room; the Draw menu still has every tool.
        Banner.setShown(palette, Perspective.current() == Perspective.MODEL);
        palette.refresh(section.document().focus().opening().isPresent());
        reaction.refresh();
        answer.refresh();
        boolean calculates =
                calculator.calculator().isPresent() && toolbox.drawTool().isEmpty();
        Banner.setShown(row, !calculates);
        Banner.setShown(
                prompt, !calculates || !Ui.text(section.document().notice()).isEmpty());
        Banner.setShown(calculator, calculates);
        calculator.refresh();
        strip.refresh();
        if (calculates) {
            Banner.setShown(strip, false);
        }
        prompt.refresh();
        section.refresh();
    }
}
