package org.scarp.ui;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Colours;
import org.scarp.ui.widgets.Banner;

/** Chooses language and units. A choice is kept at once. */
final class SettingsDialog extends Dialog {
    SettingsDialog() {
        super(Ui.window().getShell());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Ui.text(Messages.PREFERENCES_TITLE));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite languages = group(area, Messages.LANGUAGE);
        List.of(
                        Map.entry("", (Text) Messages.SYSTEM_LANGUAGE),
                        Map.entry("en", Text.of("English")),
                        Map.entry("ru", Text.of("Русский")))
                .forEach(choice -> radio(
                        languages,
                        choice.getValue(),
                        Settings.language().equals(choice.getKey()),
                        () -> Settings.setLanguage(choice.getKey())));
        Composite units = group(area, Messages.UNITS);
        for (UnitSystem system : UnitSystem.values()) {
            radio(
                    units,
                    system == UnitSystem.SI ? Messages.SI_UNITS : Messages.TONNE_UNITS,
                    Settings.units() == system,
                    () -> Settings.setUnits(system));
        }
        Banner note = new Banner(area, Colours.FAINT);
        ((GridData) note.label().getLayoutData()).widthHint = 380;
        note.show(Messages.PREFERENCES_NOTE);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Ui.text(Messages.CLOSE_DIALOG), true);
    }

    private static Composite group(Composite parent, Text title) {
        Banner.heading(parent).show(title);
        Composite group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 0).applyTo(group);
        return group;
    }

    private static void radio(Composite group, Text label, boolean chosen, Runnable choose) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(Ui.label(label));
        button.setSelection(chosen);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                choose.run();
            }
        });
    }
}
