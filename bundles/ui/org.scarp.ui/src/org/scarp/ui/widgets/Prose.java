package org.scarp.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** Wrapping text in a few styles, which can be selected and copied. */
public final class Prose {
    private final StyledText control;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    public Prose(Composite parent) {
        control = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        control.setAlwaysShowScrollBars(false);
        control.setCaret(null);
        control.setFont(Ui.font(9, false));
        control.setMargins(8, 6, 8, 6);
        control.setLineSpacing(2);
        control.setBackground(Ui.colour(Colours.PAPER));
        control.setLayoutData(
                GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).create());
    }

    public StyledText control() {
        return control;
    }

    /** Collects text, which {@link #show} puts in place of what is there. */
    public Prose add(Text text, int colour, boolean bold) {
        String added = Ui.text(text);
        styles.add(new StyleRange(
                content.length(), added.length(), Ui.colour(colour), null, bold ? SWT.BOLD : SWT.NORMAL));
        content.append(added);
        return this;
    }

    /** The same, ending the paragraph. */
    public Prose line(Text text, int colour, boolean bold) {
        return Ui.text(text).isEmpty() ? this : add(Text.format("{0}\n", text), colour, bold);
    }

    public void show() {
        int top = control.getTopPixel();
        if (!control.getText().contentEquals(content)) {
            control.setText(content.toString());
            control.setTopPixel(top);
        }
        control.setStyleRanges(styles.toArray(StyleRange[]::new));
        content.setLength(0);
        styles.clear();
    }
}
