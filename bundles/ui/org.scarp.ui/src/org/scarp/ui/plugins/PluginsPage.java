package org.scarp.ui.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.registry.Plugin;
import org.scarp.engine.registry.Plugins;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Prose;

/** Lists each bundle with its version, its methods and why it failed to load; installs and removes the user's own. */
public final class PluginsPage extends Dialog {
    private static final Plugins PLUGINS = new Plugins(Session.ENGINE.methods());

    private final String first;

    private PluginsPage(String first) {
        super(Ui.window().getShell());
        this.first = first;
    }

    public static void show() {
        new PluginsPage("").open();
    }

    public static void chooseAndInstall() {
        install(Ui.window().getShell()).ifPresent(name -> new PluginsPage(name).open());
    }

    @Override
    @NonNullByDefault({})
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Ui.text(Messages.TITLE));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Banner(area, Colours.INK).show(Plugins.WARNING);
        Table table = new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setFont(Ui.font(9, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 210).applyTo(table);
        for (Text heading : List.of(Messages.BUNDLE, Messages.VERSION, Messages.METHODS, Messages.STATE)) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(Ui.text(heading));
            column.setWidth(heading == Messages.BUNDLE ? 300 : heading == Messages.VERSION ? 180 : 100);
        }
        Prose about = new Prose(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 160).applyTo(about.control());
        Plugins.folder()
                .ifPresent(folder -> new Banner(area, Colours.FAINT).show(Messages.FOLDER.with(folder.toString())));
        Composite buttons = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Ui.button(buttons, Messages.INSTALL_BUTTON, () -> install(getShell()).ifPresent(name -> fill(table, name)));
        Button remove = Ui.button(
                buttons,
                Messages.REMOVE,
                () -> selected(table).ifPresent(plugin -> {
                    remove(plugin);
                    fill(table, plugin.name());
                }));
        table.addListener(SWT.Selection, event -> {
            selected(table).ifPresent(plugin -> describe(plugin, about));
            about.show();
            remove.setEnabled(selected(table).filter(Plugin::isRemovable).isPresent());
        });
        fill(table, first);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Ui.text(Messages.CLOSE), true);
    }

    private static void fill(Table table, String chosen) {
        table.removeAll();
        List<Plugin> plugins = PLUGINS.list();
        for (Plugin plugin : plugins) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setData(plugin);
            row.setText(new String[] {
                plugin.name(), plugin.version(), String.valueOf(plugin.methods().size()), Ui.text(state(plugin))
            });
            row.setForeground(Ui.colour(plugin.problems().isEmpty() ? Colours.INK : Colours.SLIP));
        }
        table.setSelection(
                Math.max(0, plugins.stream().map(Plugin::name).toList().indexOf(chosen)));
        table.notifyListeners(SWT.Selection, new Event());
    }

    private static Text state(Plugin plugin) {
        if (plugin.problems().isEmpty()) {
            return plugin.file().isPresent() ? Messages.INSTALLED : Messages.BUILT_IN;
        }
        return plugin.methods().isEmpty() ? Messages.NOT_LOADED : Messages.FAULTY;
    }

    private static void describe(Plugin plugin, Prose about) {
        // The titles of the product's bundles are for developers, and are not translated.
        boolean titled = plugin.file().isPresent() && !plugin.title().isEmpty();
        about.line(Text.of(titled ? plugin.title() : plugin.name()), Colours.INK, true);
        plugin.file().ifPresent(file -> about.line(Text.of(file.toString()), Colours.FAINT, false));
        plugin.problems().forEach(problem -> about.line(problem.message(), Colours.SLIP, false));
        plugin.methods()
                .forEach(entry -> about.add(entry.name(), Colours.INK, false)
                        .line(
                                Text.format(
                                        "   {0}, {1}", entry.id(), entry.kind().label()),
                                Colours.FAINT,
                                false));
    }

    private static Optional<Plugin> selected(Table table) {
        return Stream.of(table.getSelection())
                .map(row -> (Plugin) row.getData())
                .findFirst();
    }

    /** Returns the name of the bundle that was installed. None of its code runs before the user has agreed. */
    private static Optional<String> install(Shell parent) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText(Ui.text(Messages.CHOOSE));
        dialog.setFilterExtensions(new String[] {"*.jar", "*"});
        return Optional.ofNullable(dialog.open())
                .filter(file ->
                        Ui.ask(Messages.CONFIRM_INSTALL.with(file, Plugins.WARNING), Messages.INSTALL, Messages.CANCEL)
                                == 0)
                .flatMap(file -> {
                    try {
                        return Optional.of(PLUGINS.install(Path.of(file)));
                    } catch (Refusal e) {
                        Ui.showError(e.finding().message());
                        return Optional.empty();
                    } finally {
                        Session.methodsChanged();
                    }
                });
    }

    private static void remove(Plugin plugin) {
        if (Ui.ask(
                        Messages.CONFIRM_REMOVE.with(plugin.file().orElseThrow().toString()),
                        Messages.REMOVE,
                        Messages.CANCEL)
                == 0) {
            try {
                PLUGINS.remove(plugin);
                Session.methodsChanged();
            } catch (Refusal e) {
                Ui.showError(e.finding().message());
            }
        }
    }
}
