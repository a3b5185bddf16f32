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

    private final Map<Action, Predicate<Document>> conditions = new HashMap<>();
    private final DocumentTracker tracker;

    private final Action open = decorate(Ui.action(Messages.OPEN, Projects::chooseAndOpen), "open", SWT.MOD1 | 'O');
    private final Action save = decorate(
            onEditor(Messages.SAVE, editor -> Projects.save(editor.document(), false)), "save", SWT.MOD1 | 'S');
    private final Action report = decorate(
            onEditor(Messages.EXPORT_REPORT, editor -> Projects.exportReport(editor.document())),
            "report",
            SWT.MOD1 | 'R');
    private final Action undo = decorate(
            onEditor(Messages.UNDO, editor -> editor.document().history().undo()), "undo", SWT.MOD1 | 'Z');
    private final Action redo = decorate(
            onEditor(Messages.REDO, editor -> editor.document().history().redo()), "redo", SWT.MOD1 | 'Y');
    private final Action run = decorate(
            onEditor(Messages.RUN, editor -> editor.document().calculations().run(done -> {})), "run", SWT.F5);
    private final Action cancel = decorate(
            onEditor(
                    Messages.CANCEL_RUN,
                    editor -> editor.document().calculations().cancel()),
            "cancel",
            SWT.SHIFT | SWT.F5);
    private final Action fit = decorate(onEditor(Messages.FIT, ProjectEditor::fit), "fit", SWT.MOD1 | '0');

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        conditions.put(undo, document -> document.history().canUndo());
        conditions.put(redo, document -> document.history().canRedo());
        conditions.put(run, document -> !document.calculations().isRunning());
        conditions.put(report, document -> !document.calculations().isRunning());
        conditions.put(cancel, document -> document.calculations().isRunning());
        tracker = new DocumentTracker(configurer.getWindowConfigurer().getWindow(), this::update);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager examples = new MenuManager(Ui.text(Messages.EXAMPLES));
        Examples.NAMES.forEach(name -> examples.add(Ui.action(
                Text.of(Examples.title(name, Locale.getDefault())), () -> Projects.open(Examples.PREFIX + name))));
        MenuManager file = menu(Messages.FILE_MENU, open);
        file.add(examples);
        file.add(new Separator());
        file.add(save);
        file.add(key(
                onEditor(Messages.SAVE_AS, editor -> Projects.save(editor.document(), true)),
                SWT.MOD1 | SWT.SHIFT | 'S'));
        file.add(report);
        file.add(new Separator());
        file.add(key(
                onEditor(Messages.CLOSE, editor -> editor.getSite().getPage().closeEditor(editor, true)),
                SWT.MOD1 | 'W'));
        file.add(key(Ui.action(Messages.QUIT, PlatformUI.getWorkbench()::close), SWT.MOD1 | 'Q'));
        bar.add(file);
        bar.add(menu(Messages.EDIT_MENU, undo, redo));
        bar.add(menu(
                Messages.VIEW_MENU,
                fit,
                key(onEditor(Messages.ZOOM_IN, editor -> editor.zoom(ZOOM_STEP)), SWT.MOD1 | '='),
                key(onEditor(Messages.ZOOM_OUT, editor -> editor.zoom(1 / ZOOM_STEP)), SWT.MOD1 | '-')));
        bar.add(menu(Messages.ANALYSIS_MENU, run, cancel));
        update();
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        Stream.of(open, save, undo, redo, fit).forEach(tools::add);
        for (Action action : List.of(run, cancel, report)) {
            ActionContributionItem item = new ActionContributionItem(action);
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

    private Action onEditor(Text label, Consumer<ProjectEditor> work) {
        Action action = Ui.action(
                label,
                () -> Projects.activeEditor().ifPresent(editor -> {
                    // Leaving a field commits what is being typed in it.
                    editor.setFocus();
                    work.accept(editor);
                }));
        conditions.put(action, document -> true);
        return action;
    }

    private static Action decorate(Action action, String icon, int key) {
        action.setImageDescriptor(Ui.icon(icon));
        return key(action, key);
    }

    private static Action key(Action action, int key) {
        action.setAccelerator(key);
        return action;
    }

    private static MenuManager menu(Text title, Action... actions) {
        MenuManager menu = new MenuManager(Ui.text(title));
        Stream.of(actions).forEach(menu::add);
        return menu;
    }
}
