package org.scarp.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
import org.scarp.ui.editor.ProjectEditor;

/** The menus and the toolbar. Their commands act on the project on top, whichever view has the focus. */
final class Menus extends ActionBarAdvisor {
    private static final double ZOOM_STEP = 1.4;
    private static final Predicate<Document> ALWAYS = document -> true;
    private static final Predicate<Document> RUNNING =
            document -> document.calculations().isRunning();
    private static final List<String> ICON_TOOLS = List.of("open", "save", "undo", "redo", "fit");
    private static final List<String> LABELLED_TOOLS = List.of("run", "cancel", "report");

    private final Map<Action, Predicate<Document>> conditions = new HashMap<>();
    private final DocumentTracker tracker;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        tracker = new DocumentTracker(configurer.getWindowConfigurer().getWindow(), this::update);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        define("open", Messages.OPEN, Projects::chooseAndOpen);
        define("quit", Messages.QUIT, PlatformUI.getWorkbench()::close);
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
                document -> document.history().canUndo(),
                editor -> editor.document().history().undo());
        define(
                "redo",
                Messages.REDO,
                document -> document.history().canRedo(),
                editor -> editor.document().history().redo());
        define("fit", Messages.FIT, ALWAYS, ProjectEditor::fit);
        define("zoomIn", Messages.ZOOM_IN, ALWAYS, editor -> editor.zoom(ZOOM_STEP));
        define("zoomOut", Messages.ZOOM_OUT, ALWAYS, editor -> editor.zoom(1 / ZOOM_STEP));
        define(
                "run",
                Messages.RUN,
                RUNNING.negate(),
                editor -> editor.document().calculations().run(done -> {}));
        define(
                "cancel",
                Messages.CANCEL_RUN,
                RUNNING,
                editor -> editor.document().calculations().cancel());
        define("report", Messages.EXPORT_REPORT, RUNNING.negate(), editor -> Projects.exportReport(editor.document()));
        Stream.concat(ICON_TOOLS.stream(), LABELLED_TOOLS.stream())
                .forEach(id -> getAction(id).setImageDescriptor(Ui.icon(id)));
        update();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager examples = new MenuManager(Ui.text(Messages.EXAMPLES));
        Examples.NAMES.forEach(name -> examples.add(Ui.action(
                Text.of(Examples.title(name, Locale.getDefault())), () -> Projects.open(Examples.PREFIX + name))));
        MenuManager file = menu(Messages.FILE_MENU, "open");
        file.add(examples);
        addGroup(file, "save", "saveAs", "report");
        addGroup(file, "close", "quit");
        bar.add(file);
        bar.add(menu(Messages.EDIT_MENU, "undo", "redo"));
        bar.add(menu(Messages.VIEW_MENU, "fit", "zoomIn", "zoomOut"));
        bar.add(menu(Messages.ANALYSIS_MENU, "run", "cancel"));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        ICON_TOOLS.forEach(id -> tools.add(getAction(id)));
        for (String id : LABELLED_TOOLS) {
            ActionContributionItem item = new ActionContributionItem(getAction(id));
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            tools.add(item);
        }
        bar.add(new ToolBarContributionItem(tools, "org.scarp.ui.tools"));
    }

    @Override
    public void dispose() {
        tracker.dispose();
        super.dispose();
    }

    private void update() {
        conditions.forEach((action, condition) ->
                action.setEnabled(tracker.document().filter(condition).isPresent()));
    }

    private void define(String id, Text label, Predicate<Document> condition, Consumer<ProjectEditor> work) {
        conditions.put(
                define(
                        id,
                        label,
                        () -> Projects.activeEditor().ifPresent(editor -> {
                            // Leaving a field commits what is being typed in it.
                            editor.setFocus();
                            work.accept(editor);
                        })),
                condition);
    }

    /** The command of the same name in plugin.xml gives the action its key. */
    private Action define(String id, Text label, Runnable work) {
        Action action = Ui.action(label, work);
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

    private void addGroup(MenuManager menu, String... ids) {
        menu.add(new Separator());
        Stream.of(ids).forEach(id -> menu.add(getAction(id)));
    }
}
