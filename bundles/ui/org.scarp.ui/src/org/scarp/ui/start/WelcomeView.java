package org.scarp.ui.start;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.examples.Examples;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.ui.Branding;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;
import org.scarp.ui.imports.Imports;
import org.scarp.ui.views.CatalogueView;
import org.scarp.ui.views.DocumentView;

/** The first page: the kinds of new project, the examples and the recent files. */
public final class WelcomeView extends DocumentView {
    public static final String ID = "org.scarp.ui.welcome";

    private static final int SIDE_WIDTH = 300;

    private Optional<List<String>> listed = Optional.empty();

    public WelcomeView() {
        super(org.scarp.ui.Messages.WELCOME);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(scroller);
        Composite page = new Composite(scroller, SWT.NONE);
        page.setBackground(Ui.colour(Colours.PANEL));
        page.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(36, 28)
                .spacing(36, 0)
                .applyTo(page);
        Composite side = column(page);
        GridDataFactory.fillDefaults().hint(SIDE_WIDTH, SWT.DEFAULT).applyTo(side);
        label(side, Text.of(Branding.name()), 26, true, Colours.INK, 0);
        label(side, Messages.TAGLINE, 10, false, Colours.FAINT, 0);
        GridDataFactory.fillDefaults()
                .indent(0, 16)
                .applyTo(Ui.button(side, org.scarp.ui.Messages.OPEN, Projects::chooseAndOpen));
        GridDataFactory.fillDefaults().applyTo(Ui.button(side, org.scarp.ui.Messages.IMPORT, Imports::chooseAndOpen));
        GridDataFactory.fillDefaults().applyTo(Ui.button(side, Messages.CALCULATORS, CatalogueView::show));
        label(side, Messages.RECENT, 12, true, Colours.INK, 20);
        Composite recent = column(side);
        addCards(column(page));
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable measure = () -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        scroller.addListener(SWT.Resize, event -> measure.run());
        return () -> {
            if (!listed.equals(Optional.of(Settings.recentFiles()))) {
                listed = Optional.of(Settings.recentFiles());
                listRecent(recent);
                page.layout(true, true);
                measure.run();
            }
        };
    }

    private static void addCards(Composite column) {
        Composite kinds = cards(column, Messages.NEW_PROJECT, 8);
        List<TemplateRegistry.Entry> templates = Session.TEMPLATES.entries();
        for (TemplateRegistry.Entry template : templates) {
            new Card(
                    kinds,
                    template.name(),
                    template.summary(),
                    sample(template),
                    () -> NewProjectWizard.open(templates.indexOf(template)));
        }
        Composite examples = cards(column, Messages.EXAMPLES, 16);
        for (String name : Examples.names()) {
            try {
                Project project =
                        Examples.open(Examples.PREFIX + name, Ui.locale()).project();
                new Card(
                        examples,
                        Text.of(project.getName()),
                        Text.of(project.getDescription()),
                        Optional.of(project),
                        () -> Projects.open(Examples.PREFIX + name));
            } catch (FileProblem e) {
                throw new IllegalStateException(name, e);
            }
        }
    }

    /** A template that needs values, or is broken, has no picture; its wizard says why. */
    private static Optional<Project> sample(TemplateRegistry.Entry template) {
        try {
            return Optional.of(template.build(List.of(), Ui.locale()));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static void listRecent(Composite list) {
        Stream.of(list.getChildren()).forEach(Control::dispose);
        for (String file : Settings.recentFiles()) {
            Label name = label(list, Text.of(new File(file).getName()), 10, false, Colours.WATER, 0);
            name.setCursor(list.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            name.addListener(SWT.MouseUp, event -> Projects.open(file));
            Label folder = label(list, Text.EMPTY, 8, false, Colours.FAINT, -6);
            folder.setText(Ui.label(Text.of(Dialog.shortenText(String.valueOf(new File(file).getParent()), list))));
        }
        if (Settings.recentFiles().isEmpty()) {
            label(list, Messages.NO_RECENT, 9, false, Colours.FAINT, 0);
        }
    }

    private static Composite cards(Composite column, Text title, int above) {
        label(column, title, 12, true, Colours.INK, above);
        Composite cards = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Card.WIDTH, SWT.DEFAULT)
                .applyTo(cards);
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(cards);
        return cards;
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        return column;
    }

    private static Label label(Composite parent, Text text, int size, boolean bold, int colour, int above) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Ui.label(text));
        label.setFont(Ui.font(size, bold));
        label.setForeground(Ui.colour(colour));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(0, above)
                .applyTo(label);
        return label;
    }
}
