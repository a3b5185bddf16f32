package org.scarp.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** A wrapping line of text in a grid layout, which takes no room while it is empty. */
public record Banner(Label label) {
    public Banner(Composite parent, int colour) {
        this(new Label(parent, SWT.WRAP));
        label.setForeground(Ui.colour(colour));
        label.setLayoutData(GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(5, 2)
                .hint(100, SWT.DEFAULT)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .exclude(true)
                .create());
        label.setVisible(false);
    }

    public static Banner heading(Composite parent) {
        Banner banner = new Banner(parent, Colours.INK);
        banner.label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return banner;
    }

    /** Gives a control of a grid layout its room, or takes it away. */
    public static void setShown(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public void show(Text text) {
        String content = Ui.label(text);
        if (!content.equals(label.getText())) {
            label.setText(content);
            setShown(label, !content.isEmpty());
            label.requestLayout();
        }
    }
}
