package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.editing.Additions;
import org.scarp.engine.input.Inputs;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Session;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Tasks;
import org.scarp.ui.widgets.Property;

/** Whether a method applies to what is shown. Where its declarations do not tell, a trial run does. */
final class Applicability {

    private List<Object> question = List.of();
    private Optional<Tasks.Task> trial = Optional.empty();
    private Optional<Answer> tried = Optional.empty();

    /** What to tell the user. */
    record Answer(Text text, Property.Tone tone) {}

    /** What can be told without running anything. */
    static Optional<Text> obstacle(MethodEntry entry) {
        try {
            entry.load();
        } catch (Refusal e) {
            return Optional.of(e.finding().message());
        }
        boolean hasSection = Session.document()
                .filter(document -> !document.focus().scene().strata().isEmpty())
                .isPresent();
        return !entry.kind().needsSection() || hasSection ? Optional.empty() : Optional.of(Messages.NEEDS_SECTION);
    }

    Answer of(MethodEntry entry) {
        Optional<Text> obstacle = obstacle(entry);
        if (obstacle.isPresent()) {
            return refusal(obstacle.get());
        }
        List<Text> required = asked(entry).stream()
                .filter(Parameter::required)
                .map(Parameter::label)
                .toList();
        if (!required.isEmpty() || !entry.kind().needsSection()) {
            return new Answer(
                    required.isEmpty() ? Text.EMPTY : Messages.ASKS_FOR.with(Text.join("; ", required)),
                    Property.Tone.PLAIN);
        }
        Document document = Session.document().orElseThrow();
        List<Object> asked = List.of(
                entry,
                document.revision(),
                document.focus().scene().section(),
                document.focus().scenario(),
                document.focus().drawnAnalysis());
        if (!asked.equals(question)) {
            trial.ifPresent(Tasks.Task::cancel);
            tried = Optional.empty();
            question = document.isInGesture() ? List.of() : asked;
            trial = document.isInGesture() ? Optional.empty() : Optional.of(start(document, entry));
        }
        return tried.orElse(new Answer(
                trial.filter(Tasks.Task::isRunning).isPresent() ? Messages.TRYING : Text.EMPTY, Property.Tone.FAINT));
    }

    /** The parameters that the opening in focus, if there is one, does not give. */
    private static List<Parameter<?>> asked(MethodEntry entry) {
        Analysis loose = ScarpFactory.eINSTANCE.createAnalysis();
        Session.document().flatMap(document -> document.focus().opening()).ifPresent(loose::setOpening);
        return OpeningInputs.of(loose, entry.load())
                .left(new Inputs(loose, entry.load().parameters()));
    }

    private Tasks.Task start(Document document, MethodEntry entry) {
        Analysis analysis = Additions.addAnalysis(document.focus().target().copy(), entry.id(), true);
        Consumer<Answer> keep = answer -> tried = Optional.of(answer);
        return document.tasks()
                .start(
                        entry.name(),
                        progress -> Session.ENGINE.run(analysis, progress),
                        run -> keep.accept(
                                run.result().status() == Status.OK
                                        ? new Answer(Messages.APPLIES.with(run.headline()), Property.Tone.GOOD)
                                        : refusal(run.result().findings().get(0).message())),
                        failure -> keep.accept(refusal(failure.message())));
    }

    private static Answer refusal(Text reason) {
        return new Answer(Messages.NOT_APPLICABLE.with(reason), Property.Tone.BAD);
    }
}
