package org.scarp.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.drawing.Colours;
import org.scarp.editing.Additions;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;
import org.scarp.ui.widgets.Prose;

/** The installed methods by the engineer's task, with a search. One that cannot be used here is grey, and says why. */
public final class CatalogueView extends DocumentView {
    public static final String ID = "org.scarp.ui.catalogue";

    private List<Object> listed = List.of();

    public CatalogueView() {
        super(Messages.CATALOGUE);
    }

    public static void show() {
        Perspective.METHODS.show();
        Perspective.reveal(ID);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(0, 4).spacing(0, 4).applyTo(parent);
        var search = new org.eclipse.swt.widgets.Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Ui.text(Messages.SEARCH));
        search.setFont(Ui.font(9, false));
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(search);
        Tree tree = new Tree(parent, SWT.SINGLE);
        tree.setFont(Ui.font(9, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 200).applyTo(tree);
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Prose about = new Prose(parent);
        Button add = Ui.button(parent, Messages.ADD, () -> selected(tree).ifPresent(CatalogueView::add));
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(add);
        Applicability applicability = new Applicability();
        Runnable refresh = () -> {
            fill(tree, search.getText());
            Optional<MethodEntry> entry = selected(tree);
            entry.ifPresentOrElse(
                    method -> {
                        Applicability.Answer answer = applicability.of(method);
                        about.line(answer.text(), answer.tone().colour(), false);
                        MethodView.describe(about, method.id());
                        about.line(Text.of(method.id()), Colours.FAINT, false);
                    },
                    () -> about.line(
                            tree.getItemCount() == 0 ? Messages.NO_MATCH : Messages.CHOOSE_METHOD,
                            Colours.FAINT,
                            false));
            about.show();
            add.setEnabled(entry.filter(method -> Applicability.obstacle(method).isEmpty())
                    .isPresent());
        };
        search.addListener(SWT.Modify, event -> refresh.run());
        tree.addListener(SWT.Selection, event -> refresh.run());
        tree.addListener(
                SWT.DefaultSelection,
                event -> selected(tree).filter(method -> add.isEnabled()).ifPresent(CatalogueView::add));
        return refresh;
    }

    private void fill(Tree tree, String query) {
        List<MethodEntry> found = Session.ENGINE.methods().entries().stream()
                .filter(entry -> matches(entry, query))
                .sorted(Comparator.comparing(MethodEntry::task)
                        .thenComparing(MethodEntry::kind)
                        .thenComparing(
                                entry -> entry.id().substring(0, entry.id().indexOf('.')))
                        .thenComparing(entry -> Ui.text(entry.name())))
                .toList();
        List<Object> state = List.of(
                found,
                found.stream()
                        .map(entry -> Applicability.obstacle(entry).isPresent())
                        .toList());
        if (state.equals(listed)) {
            return;
        }
        listed = state;
        Optional<MethodEntry> before = selected(tree)
                .filter(found::contains)
                .or(() -> found.stream().filter(only -> found.size() == 1).findFirst());
        tree.removeAll();
        found.stream().map(MethodEntry::task).distinct().forEach(task -> {
            TreeItem group = new TreeItem(tree, SWT.NONE);
            group.setText(Ui.text(task));
            group.setFont(Ui.font(9, true));
            found.stream().filter(entry -> entry.task() == task).forEach(entry -> {
                TreeItem item = new TreeItem(group, SWT.NONE);
                item.setText(Ui.text(entry.name()));
                item.setData(entry);
                item.setForeground(Ui.colour(Applicability.obstacle(entry).isPresent() ? Colours.HELPER : Colours.INK));
                group.setExpanded(true);
                before.filter(entry::equals).ifPresent(same -> tree.setSelection(item));
            });
        });
    }

    /** Every word must be in the id, or in a text of either language. */
    private static boolean matches(MethodEntry entry, String query) {
        List<Text> texts = new ArrayList<>(List.of(Text.of(entry.id()), entry.name(), entry.task()));
        try {
            texts.addAll(
                    List.of(entry.load().summary(), entry.load().provenance().source()));
        } catch (Refusal e) {
            // It is listed by its name, and says why it is broken.
        }
        Text all = Text.join(" ", texts);
        String words = folded(all.in(Locale.ENGLISH) + " " + all.in(Translations.RUSSIAN));
        return Stream.of(folded(query).split("\\s+")).allMatch(words::contains);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }

    private static Optional<MethodEntry> selected(Tree tree) {
        return Stream.of(tree.getSelection())
                .map(TreeItem::getData)
                .filter(MethodEntry.class::isInstance)
                .map(MethodEntry.class::cast)
                .findFirst();
    }

    /** A calculator needs no project, so it gets an empty one. */
    private static void add(MethodEntry entry) {
        Session.document()
                .orElseGet(() -> Projects.openNew(ScarpFactory.eINSTANCE.createProject()))
                .perform(target -> {
                    Analysis analysis = Additions.addAnalysis(
                            target, entry.id(), entry.kind().needsSection());
                    target.opening()
                            .filter(any -> entry.kind() == MethodKind.OPENING)
                            .ifPresent(analysis::setOpening);
                    return analysis;
                });
    }
}
