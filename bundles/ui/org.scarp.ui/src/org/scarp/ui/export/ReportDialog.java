package org.scarp.ui.export;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Colours;
import org.scarp.report.Format;
import org.scarp.report.ReportOption;
import org.scarp.report.ReportSettings;
import org.scarp.report.Topic;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Banner;

/** Asks for a report's format, language, units, title block and sections, and remembers them for the next one. */
final class ReportDialog extends Dialog {
    private static final List<Format> FORMATS = List.of(Format.DOCX, Format.PDF, Format.HTML, Format.XLSX);
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Translations.RUSSIAN);
    private static final String FORMAT = "format";

    private final Map<ReportOption, Supplier<String>> fields = new EnumMap<>(ReportOption.class);
    private Supplier<Choice> reading = () -> {
        throw new IllegalStateException("The dialog is not open");
    };
    private Consumer<Text> complain = message -> {};
    private Optional<Choice> choice = Optional.empty();

    record Choice(Format format, ReportSettings settings) {}

    ReportDialog() {
        super(Ui.window().getShell());
    }

    /** Empty if the dialog was cancelled. */
    Optional<Choice> choice() {
        return choice;
    }

    @Override
    protected void configureShell(@Nullable Shell shell) {
        super.configureShell(shell);
        Objects.requireNonNull(shell).setText(Ui.text(Messages.REPORT));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite file = group(area, Messages.FILE, 2);
        Combo format = combo(
                file,
                Messages.FORMAT,
                List.of(Messages.DOCX, Text.of("PDF"), Messages.HTML, Messages.XLSX),
                FORMATS.stream()
                        .map(Format::extension)
                        .toList()
                        .indexOf(Settings.ofReport(FORMAT).orElse("")));
        Combo language = combo(
                file,
                org.scarp.ui.Messages.LANGUAGE,
                List.of(Text.of("English"), Text.of("Русский")),
                Translations.isRussian(Ui.locale()) ? 1 : 0);
        Combo units = combo(
                file,
                org.scarp.ui.Messages.UNITS,
                List.of(org.scarp.ui.Messages.SI_UNITS, org.scarp.ui.Messages.TONNE_UNITS),
                Settings.units().ordinal());
        addTitleBlock(group(area, Topic.TITLE, 3));
        addTopics(group(area, ReportOption.SECTIONS, 3));
        Banner note = new Banner(area, Colours.FAINT);
        ((GridData) note.label().getLayoutData()).widthHint = 480;
        note.show(Messages.ALWAYS_SHOWN);
        Banner error = new Banner(area, Colours.SLIP);
        complain = error::show;
        reading = () -> {
            Map<ReportOption, String> texts = new EnumMap<>(ReportOption.class);
            fields.forEach((option, field) -> texts.put(option, field.get()));
            Locale locale =
                    UnitSystem.values()[units.getSelectionIndex()].in(LANGUAGES.get(language.getSelectionIndex()));
            return new Choice(FORMATS.get(format.getSelectionIndex()), ReportSettings.of(locale, texts));
        };
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, Ui.text(org.scarp.ui.Messages.CANCEL), false);
        createButton(parent, IDialogConstants.OK_ID, Ui.text(Messages.SAVE), true);
    }

    /** A value that is the product's preset is not stored, so that it follows a change of the preset. */
    @Override
    protected void okPressed() {
        try {
            Choice chosen = reading.get();
            Settings.setOfReport(FORMAT, Optional.of(chosen.format.extension()));
            for (ReportOption option : ReportOption.values()) {
                Settings.setOfReport(
                        option.key(),
                        Optional.of(chosen.settings.text(option)).filter(text -> !text.equals(option.preset())));
            }
            choice = Optional.of(chosen);
            super.okPressed();
        } catch (Refusal e) {
            complain.accept(e.finding().message());
            getShell().setSize(getShell().computeSize(getShell().getSize().x, SWT.DEFAULT));
        }
    }

    private void addTitleBlock(Composite group) {
        for (ReportOption option : EnumSet.complementOf(EnumSet.of(ReportOption.SECTIONS))) {
            Label label = label(group, option);
            var field = new org.eclipse.swt.widgets.Text(group, SWT.BORDER);
            field.setText(remembered(option));
            field.setData(label);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(260, SWT.DEFAULT)
                    .span(option == ReportOption.LOGO ? 1 : 2, 1)
                    .applyTo(field);
            fields.put(option, field::getText);
            if (option == ReportOption.LOGO) {
                Ui.button(group, Messages.BROWSE, () -> {
                    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
                    dialog.setText(Ui.text(option));
                    dialog.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg;*.PNG;*.JPG", "*"});
                    Optional.ofNullable(dialog.open()).ifPresent(field::setText);
                });
            }
        }
    }

    private void addTopics(Composite group) {
        List<String> chosen = List.of(
                remembered(ReportOption.SECTIONS).toLowerCase(Locale.ROOT).split("[^a-z]+"));
        Map<Topic, Button> boxes = new EnumMap<>(Topic.class);
        for (Topic topic : Topic.values()) {
            Button box = new Button(group, SWT.CHECK);
            box.setText(Ui.label(topic));
            box.setSelection(chosen.contains(topic.key()));
            boxes.put(topic, box);
        }
        fields.put(
                ReportOption.SECTIONS,
                () -> Topic.keys(boxes.entrySet().stream()
                        .filter(box -> box.getValue().getSelection())
                        .map(Map.Entry::getKey)
                        .toList()));
    }

    private static String remembered(ReportOption option) {
        return Settings.ofReport(option.key()).orElseGet(option::preset);
    }

    private static Composite group(Composite parent, Text title, int columns) {
        Banner heading = Banner.heading(parent);
        ((GridData) heading.label().getLayoutData()).widthHint = SWT.DEFAULT;
        heading.show(title);
        Composite group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(12, 0)
                .spacing(10, 3)
                .applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private static Label label(Composite parent, Text text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Ui.label(text));
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private static Combo combo(Composite parent, Text title, List<Text> items, int selected) {
        label(parent, title);
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.stream().map(Ui::text).toArray(String[]::new));
        combo.select(Math.max(0, selected));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        return combo;
    }
}
