package org.scarp.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.scarp.api.text.Text;
import org.scarp.examples.Examples;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.export.Saving;
import org.scarp.ui.files.Projects;
import org.scarp.ui.imports.Imports;
import org.scarp.ui.plugins.PluginsPage;
import org.scarp.ui.results.StudyView;
import org.scarp.ui.start.NewProjectWizard;
import org.scarp.ui.views.CatalogueView;

/** The menus and the toolbar. Their commands act on the project on top, whichever view has the focus. */
final class Menus extends ActionBarAdvisor {
    private static final double ZOOM_STEP = 1.4;
    private static final Predicate<Document> ALWAYS = document -> true;
    private static final List<String> ICON_TOOLS = List.of("new", "open", "save", "undo", "redo", "fit");
    private static final List<String> LABELLED_TOOLS = List.of("run", "cancel", "report");

    private final Map<Action, Predicate<Document>> conditions = new HashMap<>();

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        define("new", Ui.action(Messages.NEW, () -> NewProjectWizard.open(0)));
        define("open", Ui.action(Messages.OPEN, Projects::chooseAndOpen));
        define("import", Ui.action(Messages.IMPORT, Imports::chooseAndOpen));
        define("manual", Ui.action(Messages.MANUAL, Help::contents));
        define("quit", Ui.action(Messages.QUIT, PlatformUI.getWorkbench()::close));
        define("save", Messages.SAVE, ALWAYS, editor -> Projects.save(editor.document(), false));
        define("saveAs", Messages.SAVE_AS, ALWAYS, editor -> Projects.save(editor.document(), true));
        define(
                "close",
                Messages.CLOSE,
                ALWAYS,
                editor -> editor.getSite().getPage().closeEditor(editor, true));
        define(
                "undo",
                Messages.UNDO,
                Document::canUndo,
                editor -> editor.document().undo());
        define(
                "redo",
                Messages.REDO,
                Document::canRedo,
                editor -> editor.document().redo());
        define("fit", Messages.FIT, ALWAYS, ProjectEditor::fit);
        define("zoomIn", Messages.ZOOM_IN, ALWAYS, editor -> editor.zoom(ZOOM_STEP));
        define("zoomOut", Messages.ZOOM_OUT, ALWAYS, editor -> editor.zoom(1 / ZOOM_STEP));
        define(
                "run",
                Messages.RUN,
                ALWAYS,
                editor -> editor.document().calculations().runAll());
        define(
                "cancel",
                Messages.CANCEL_RUN,
                document -> !document.tasks().slow().isEmpty(),
                editor -> editor.document().stop());
        define("report", Messages.EXPORT_REPORT, ALWAYS, editor -> Saving.report(editor.document()));
        Stream.concat(ICON_TOOLS.stream(), LABELLED_TOOLS.stream())
                .forEach(id -> getAction(id).setImageDescriptor(Ui.icon(id)));
        for (Perspective perspective : Perspective.values()) {
            Action action = Ui.check(perspective.label, perspective == Perspective.START, on -> perspective.show());
            action.setImageDescriptor(Ui.icon(perspective.icon));
            define(perspective.key(), action);
            if (perspective == Perspective.MODEL || perspective == Perspective.ANSWERS) {
                conditions.put(action, ALWAYS);
            }
        }
        conditions.keySet().forEach(action -> action.setEnabled(false));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(Messages.FILE_MENU, "new", "open");
        file.add(Ui.menu(
                Messages.RECENT,
                recent -> Settings.recentFiles()
                        .forEach(name -> recent.add(Ui.action(Text.of(name), () -> Projects.open(name))))));
        file.add(Ui.menu(
                Messages.EXAMPLES,
                examples -> Examples.names()
                        .forEach(name -> examples.add(Ui.action(
                                Text.of(Examples.title(name, Ui.locale())),
                                () -> Projects.open(Examples.PREFIX + name))))));
        addGroup(file, "import");
        file.add(Ui.action(Messages.IMPORT_CLIPBOARD, Imports::fromClipboard));
        addGroup(file, "save", "saveAs", "report");
        file.add(Ui.menu(
                Messages.EXPORT_DRAWING, formats -> Session.editor().ifPresent(editor -> editor.addExports(formats))));
        file.add(new Separator());
        file.add(Ui.action(Messages.INSTALL_METHOD, PluginsPage::chooseAndInstall));
        file.add(Ui.action(Messages.PLUGINS, PluginsPage::show));
        file.add(Ui.action(Messages.PREFERENCES, () -> new SettingsDialog().open()));
        addGroup(file, "close", "quit");
        bar.add(file);
        bar.add(Ui.menu(Messages.EDIT_MENU, edit -> {
            addGroup(edit, "undo", "redo");
            Session.document().ifPresent(document -> {
                new Editing(document).addClipboardActions(edit);
                new Editing(document).addAdditions(edit);
            });
        }));
        bar.add(Ui.menu(Messages.DRAW_MENU, draw -> {
            Session.editor().ifPresent(editor -> editor.addTools(draw));
            addSwitches(draw, Settings.Switch.SNAP);
        }));
        bar.add(Ui.menu(Messages.VIEW_MENU, view -> {
            addGroup(view, Stream.of(Perspective.values()).map(Perspective::key).toArray(String[]::new));
            addGroup(view, "fit", "zoomIn", "zoomOut");
            addSwitches(view, Settings.Switch.DIMENSIONS, Settings.Switch.TRIALS, Settings.Switch.DIAGRAM);
        }));
        bar.add(Ui.menu(Messages.ANALYSIS_MENU, analysis -> {
            addGroup(analysis, "run", "cancel");
            addSwitches(analysis, Settings.Switch.LIVE);
            analysis.add(new Separator());
            analysis.add(Ui.action(Messages.ADD_ANALYSIS, CatalogueView::show));
            analysis.add(Ui.action(Messages.STUDY, StudyView::show));
        }));
        MenuManager help = menu(Messages.HELP_MENU, "manual");
        help.add(Ui.action(Messages.TUTORIAL, () -> Help.page("first-slope")));
        help.add(Ui.action(Messages.VERIFICATION, () -> Help.page("verification")));
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        ICON_TOOLS.forEach(id -> tools.add(getAction(id)));
        for (List<String> group : List.of(
                LABELLED_TOOLS,
                Stream.of(Perspective.values()).map(Perspective::key).toList())) {
            tools.add(new Separator());
            for (String id : group) {
                ActionContributionItem item = new ActionContributionItem(getAction(id));
                item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
                tools.add(item);
            }
        }
        bar.add(new ToolBarContributionItem(tools, "org.scarp.ui.tools"));
        Session.listen(
                getActionBarConfigurer().getWindowConfigurer().getWindow().getShell(), this::update);
    }

    private void update() {
        conditions.forEach((action, condition) ->
                action.setEnabled(Session.document().filter(condition).isPresent()));
        Stream.of(Perspective.values())
                .forEach(perspective -> getAction(perspective.key()).setChecked(perspective == Perspective.current()));
    }

    private void define(String id, Text label, Predicate<Document> condition, Consumer<ProjectEditor> work) {
        conditions.put(
                define(
                        id,
                        Ui.action(
                                label,
                                () -> Session.editor().ifPresent(editor -> {
                                    // Leaving a field commits what is being typed in it.
                                    editor.setFocus();
                                    work.accept(editor);
                                }))),
                condition);
    }

    /** The command of the same name in plugin.xml gives the action its key. */
    private Action define(String id, Action action) {
        action.setId(id);
        action.setActionDefinitionId("org.scarp.ui." + id);
        register(action);
        return action;
    }

    private MenuManager menu(Text title, String... ids) {
        MenuManager menu = new MenuManager(Ui.text(title));
        addGroup(menu, ids);
        return menu;
    }

    private void addGroup(IMenuManager menu, String... ids) {
        menu.add(new Separator());
        Stream.of(ids).forEach(id -> menu.add(getAction(id)));
    }

    private static void addSwitches(IMenuManager menu, Settings.Switch... switches) {
        menu.add(new Separator());
        Stream.of(switches).forEach(setting -> menu.add(Ui.check(setting.label(), setting.isOn(), setting::set)));
    }
}
