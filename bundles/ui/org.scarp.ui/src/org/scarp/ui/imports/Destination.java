package org.scarp.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Text;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.io.section.Imported;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.files.Projects;
import org.scarp.ui.views.MaterialsView;
import org.scarp.ui.widgets.Property;

/** Where an import goes, and the analysis that a new section starts with. */
final class Destination {
    private final Optional<Document> open = Session.document();
    private final List<MethodEntry> methods = Session.ENGINE.methods().entries().stream()
            .filter(entry -> entry.kind() == MethodKind.SLICE)
            .toList();
    private Optional<Document> document = open;

    /** That of the analysis which is shown, or else the first. */
    private Optional<MethodEntry> method = methods.stream()
            .filter(entry -> open.flatMap(shown -> shown.focus().analysis())
                    .filter(analysis -> analysis.getMethod().equals(entry.id()))
                    .isPresent())
            .findFirst()
            .or(() -> methods.stream().findFirst());

    /** Empty for a new project. */
    Optional<Document> document() {
        return document;
    }

    /** @param analysed whether a new section is made */
    List<Property> rows(boolean analysed) {
        List<Property> rows = new ArrayList<>();
        open.ifPresent(shown -> rows.add(choice(
                Messages.DESTINATION,
                List.of(open, Optional.<Document>empty()),
                place -> place.map(own -> Text.of(own.name())).orElse(Messages.NEW_PROJECT),
                document,
                place -> document = place)));
        if (analysed) {
            rows.add(choice(
                    Messages.METHOD,
                    Stream.concat(methods.stream().map(Optional::of), Stream.of(Optional.<MethodEntry>empty()))
                            .toList(),
                    entry -> entry.map(MethodEntry::name).orElse(Messages.NONE),
                    method,
                    entry -> method = entry));
        }
        return rows;
    }

    /** Into an open project, it is one step to undo. */
    void take(Imported imported, String name) {
        List<String> ids = method.map(MethodEntry::id).stream().toList();
        List<Finding> remarks = new ArrayList<>();
        Perspective.MODEL.show();
        document.ifPresentOrElse(
                shown -> shown.perform(target -> {
                    remarks.addAll(imported.addTo(target.project(), name, ids, Ui.locale()));
                    List<Scenario> scenarios = target.project().getScenarios();
                    return imported.section().isEmpty() ? target.project() : scenarios.get(scenarios.size() - 1);
                }),
                () -> {
                    Project project = ScarpFactory.eINSTANCE.createProject();
                    project.setName(name);
                    remarks.addAll(imported.addTo(project, name, ids, Ui.locale()));
                    document = Optional.of(Projects.openNew(project));
                });
        if (!remarks.isEmpty()) {
            document.orElseThrow().tell(remarks.get(0).message());
            Perspective.reveal(MaterialsView.ID);
        }
    }

    /** A row that offers some values. */
    static <T extends @NonNull Object> Property choice(
            Text label, List<T> values, Function<T, Text> name, T current, Consumer<T> change) {
        return new Property(
                label,
                name.apply(current),
                Property.Tone.PLAIN,
                new Property.Listed(values.stream()
                        .map(value -> new Property.Choice(
                                name.apply(value), value.equals(current), () -> change.accept(value)))
                        .toList()));
    }
}
