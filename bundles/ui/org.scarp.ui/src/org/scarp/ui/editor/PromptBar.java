package org.scarp.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.editing.PointTexts;
import org.scarp.editing.VertexEdits;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;

/** The line under the drawing: what to do next or why an edit was refused, and a field for typed coordinates. */
final class PromptBar extends Composite {
    private static final int LINES = 2;

    private final SectionPart section;
    private final Toolbox toolbox;
    private final Label prompt;
    private final org.eclipse.swt.widgets.Text field;

    PromptBar(Composite parent, SectionPart section, Toolbox toolbox) {
        super(parent, SWT.NONE);
        this.section = section;
        this.toolbox = toolbox;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 1).applyTo(this);
        prompt = new Label(this, SWT.WRAP);
        prompt.setFont(Ui.font(8, false));
        // Of one height, so that a longer text does not move the drawing.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, LINES * prompt.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(prompt);
        field = new org.eclipse.swt.widgets.Text(this, SWT.SINGLE | SWT.BORDER);
        field.setFont(Ui.font(9, false));
        field.setMessage(Ui.text(Messages.COORDINATES));
        field.setToolTipText(Ui.label(Messages.COORDINATES_HINT));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.DefaultSelection, event -> enter());
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                leave();
            }
        });
    }

    /** A key that starts a coordinate goes to the field, wherever the pointer is. Returns whether it did. */
    boolean take(Event key) {
        if (!field.isEnabled() || (key.stateMask & SWT.MOD1) != 0 || "0123456789-.@".indexOf(key.character) < 0) {
            return false;
        }
        field.setFocus();
        field.setText(String.valueOf(key.character));
        field.setSelection(1);
        return true;
    }

    void refresh() {
        Document document = section.document();
        boolean noticed = !Ui.text(document.notice()).isEmpty();
        boolean empty = document.focus().scene().strata().isEmpty()
                && toolbox.drawTool().isEmpty();
        Text idle = document.focus().opening().isPresent() ? Messages.OPENING_HINT : Messages.EMPTY_HINT;
        String text = Ui.label(
                noticed ? document.notice() : empty ? idle : toolbox.current().hint());
        if (!text.equals(prompt.getText())) {
            prompt.setText(text);
            prompt.setToolTipText(text);
            prompt.setForeground(Ui.colour(noticed ? Colours.INK : Colours.FAINT));
            Stream.of(this, prompt)
                    .forEach(control -> control.setBackground(Ui.colour(noticed ? Colours.CAUTION : Colours.PANEL)));
        }
        field.setEnabled(toolbox.drawTool().isPresent() || document.focus().selection() instanceof Vertex);
    }

    /** Gives the tool its next point, or moves the selected vertex. */
    private void enter() {
        String text = field.getText();
        Document document = section.document();
        Optional<DrawTool> tool = toolbox.drawTool();
        try {
            if (tool.isPresent() && text.isBlank()) {
                tool.get().finish();
            } else if (tool.isPresent()) {
                Point point = PointTexts.typed(text, tool.get().last(), Ui.locale());
                document.tell(Text.EMPTY);
                tool.get().add(point);
            } else if (document.focus().selection() instanceof Vertex vertex && !text.isBlank()) {
                Point point = PointTexts.typed(text, Optional.of(Elements.point(vertex)), Ui.locale());
                document.edit(() -> VertexEdits.move(vertex, point));
            }
            leave();
        } catch (Refusal e) {
            document.tell(e.finding().message());
        }
    }

    private void leave() {
        field.setText("");
        section.getViewer().getControl().setFocus();
    }
}
