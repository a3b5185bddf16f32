package org.scarp.ui.start;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;
import org.scarp.ui.forms.ParameterSheet;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Form;
import org.scarp.ui.widgets.History;
import org.scarp.ui.widgets.PictureCanvas;

/** Makes a project from a template. The form comes from its parameters, and the drawing follows what is typed. */
public final class NewProjectWizard extends Dialog {
    private final Map<TemplateRegistry.Entry, Map<String, String>> typed = new HashMap<>();
    private TemplateRegistry.Entry template;
    private Optional<Project> project = Optional.empty();
    private Runnable refresh = () -> {};

    private NewProjectWizard(TemplateRegistry.Entry template) {
        super(Ui.window().getShell());
        this.template = template;
    }

    /** Starts at the template with an index. A product without templates gets an empty project. */
    public static void open(int index) {
        if (Session.TEMPLATES.entries().isEmpty()) {
            Projects.openNew(ScarpFactory.eINSTANCE.createProject());
            return;
        }
        NewProjectWizard wizard =
                new NewProjectWizard(Session.TEMPLATES.entries().get(index));
        if (wizard.open() == OK) {
            Project made = wizard.project.orElseThrow();
            (startsWithForm(made) ? Perspective.METHODS : Perspective.MODEL).show();
            Projects.openNew(made);
        }
    }

    /** Whether its first analysis takes nothing from the model, so that the work goes on in that one's form. */
    private static boolean startsWithForm(Project project) {
        return project.getAnalyses().stream()
                .limit(1)
                .filter(analysis -> analysis.getOpening() == null)
                .flatMap(analysis -> Session.ENGINE.methods().find(analysis.getMethod()).stream())
                .anyMatch(method -> method.kind() == MethodKind.CALCULATOR);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Ui.text(Messages.WIZARD_TITLE));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Ui.colour(Colours.PAPER));
        area.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridDataFactory.fillDefaults().grab(true, true).hint(1080, 540).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 8)
                .spacing(8, 0)
                .applyTo(area);
        var kinds = new org.eclipse.swt.widgets.List(area, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().hint(160, SWT.DEFAULT).applyTo(kinds);
        Session.TEMPLATES.entries().forEach(entry -> kinds.add(Ui.text(entry.name())));
        kinds.select(Session.TEMPLATES.entries().indexOf(template));
        kinds.addListener(SWT.Selection, event -> {
            template = Session.TEMPLATES.entries().get(Math.max(0, kinds.getSelectionIndex()));
            refresh.run();
        });
        Form form = new Form(area, () -> History.immediate(() -> refresh.run()));
        GridDataFactory.fillDefaults().grab(false, true).hint(370, 100).applyTo(form.control());
        Composite right = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
        GridLayoutFactory.fillDefaults().applyTo(right);
        Banner summary = new Banner(right, Colours.INK);
        PictureCanvas preview = new PictureCanvas(right);
        Banner advice = new Banner(right, Colours.INK);
        Banner problem = new Banner(right, Colours.SLIP);
        new Banner(right, Colours.FAINT).show(Messages.STARTING_VALUES);
        refresh = () -> {
            if (!area.isDisposed()) {
                ParameterSheet sheet = new ParameterSheet(
                        key -> values().getOrDefault(key, ""), values()::put, List.of(), Ui.locale());
                form.show(template, sheet.rows(template.parameters()));
                summary.show(template.summary());
                advice.show(template.advice(List.copyOf(values().entrySet())));
                problem.show(build());
                project.flatMap(Card::picture)
                        .ifPresentOrElse(
                                picture -> preview.show((width, height) -> picture.draw(picture.fit(width, height))),
                                preview::clear);
                getButton(OK).setEnabled(project.isPresent() && !form.hasErrors());
            }
        };
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, Ui.text(org.scarp.ui.Messages.CANCEL), false);
        createButton(parent, OK, Ui.text(Messages.CREATE), true);
        refresh.run();
    }

    /** Enter may come before the last key has been taken up. */
    @Override
    protected void okPressed() {
        refresh.run();
        if (getButton(OK).isEnabled()) {
            super.okPressed();
        }
    }

    private Map<String, String> values() {
        return typed.computeIfAbsent(template, fresh -> {
            Map<String, String> defaults = new HashMap<>();
            fresh.parameters()
                    .forEach(parameter -> ParameterSheet.defaultText(parameter)
                            .ifPresent(text -> defaults.put(parameter.key(), text)));
            return defaults;
        });
    }

    /** Returns why there is no project, if there is none. */
    private Text build() {
        try {
            project = Optional.of(template.build(List.copyOf(values().entrySet()), Ui.locale()));
            return Text.EMPTY;
        } catch (Refusal e) {
            project = Optional.empty();
            return e.finding().message();
        }
    }
}
