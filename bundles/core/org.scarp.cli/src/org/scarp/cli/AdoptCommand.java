package org.scarp.cli;

import java.util.List;
import java.util.Optional;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.engine.Adoption;
import org.scarp.engine.Engine;
import org.scarp.engine.Run;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;

/** {@code scarp run FILE --adopt ID --out NEW}: runs one analysis, and saves the project with what it proposes. */
record AdoptCommand(Engine engine, Terminal terminal) {
    ExitStatus run(List<String> sources, Optional<String> id, Optional<String> number, Optional<String> out) {
        if (sources.size() != 1 || id.isEmpty() || out.isEmpty()) {
            throw Refusal.invalidInput(Messages.ADOPT_NEEDS);
        }
        String name = sources.get(0);
        try {
            ProjectFile file = Examples.open(name, terminal.locale());
            Analysis analysis = file.project().getAnalyses().stream()
                    .filter(own -> own.getId().equals(id.get()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalidInput(Messages.NO_SUCH_ANALYSIS, sources.get(0), id.get()));
            Run run = engine.run(analysis, Progress.NONE);
            Outcome outcome = Outcome.of(name, file, analysis, run, terminal.locale());
            outcome.errors().forEach(error -> terminal.complain(Text.of(error)));
            if (run.result().status() == Status.OK) {
                Proposal proposal = chosen(run.result().proposals(), id.get(), number.orElse("1"));
                new Adoption(analysis, engine.methods(), terminal.locale()).apply(proposal.changes());
                name = out.get();
                ProjectFile.save(file.project(), UserFiles.path(name));
                terminal.print("{0}", Messages.ADOPTED.with(proposal.label(), name));
            }
            terminal.printJson(() -> new Json(terminal.locale()).runs(List.of(outcome.json()), List.of(), List.of()));
            return outcome.status(false);
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Json.located(e, name));
        }
    }

    private static Proposal chosen(List<Proposal> proposals, String id, String number) {
        if (proposals.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_PROPOSAL, id);
        }
        int index = number.matches("\\d{1,6}") ? Integer.parseInt(number) - 1 : -1;
        if (index < 0 || index >= proposals.size()) {
            throw Refusal.invalidInput(Messages.NO_SUCH_PROPOSAL, proposals.size(), number);
        }
        return proposals.get(index);
    }
}
