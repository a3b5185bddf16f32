package org.scarp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Labels;

/**
 * All that the command line says about one analysis. It is plain text, so that a part of a study can carry it.
 *
 * @param factor its factor of safety, if it has one
 */
record Outcome(
        String printed,
        List<String> errors,
        JsonObject json,
        List<String> summary,
        ExitStatus status,
        boolean hasVerdicts,
        Optional<Double> factor) {
    static Outcome of(String source, ProjectFile file, Analysis analysis, Run run, Locale locale) {
        StringWriter text = new StringWriter();
        Terminal page = new Terminal(new PrintWriter(text), new PrintWriter(Writer.nullWriter()), locale, false);
        page.print(
                analysis.getScenario() == null ? "\n{0} [{1}]" : "\n{0} [{1}], {2}",
                analysis.getName().isBlank() ? run.methodName() : analysis.getName(),
                run.methodId(),
                Labels.value(analysis, ScarpPackage.Literals.ANALYSIS__SCENARIO));
        ResultPrinter.printBrief(run, page);
        List<Proposal> proposals = run.result().proposals();
        for (int i = 0; i < proposals.size(); i++) {
            String call = analysis.getId() + (i == 0 ? "" : " --proposal " + (i + 1));
            page.print("  {0}", Messages.PROPOSES.with(call, proposals.get(i).label()));
        }
        JsonObject json = new Json(locale).result(run, file::lineOf);
        json.addProperty("file", source);
        json.addProperty("analysis", analysis.getId());
        return new Outcome(
                text.toString(),
                run.result().findings().stream()
                        .filter(Finding::isError)
                        .map(error -> FileProblem.locate(source, file.lineOf(error), error.message())
                                .in(locale))
                        .toList(),
                json,
                Summary.row(source, analysis, run, locale),
                ExitStatus.of(run, true),
                !run.result().verdicts().isEmpty(),
                run.factor());
    }

    static Outcome read(JsonObject stored) {
        Function<String, List<String>> texts = key -> stored.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        return new Outcome(
                stored.get("printed").getAsString(),
                texts.apply("errors"),
                stored.get("json").getAsJsonObject(),
                texts.apply("summary"),
                ExitStatus.valueOf(stored.get("status").getAsString()),
                stored.get("hasVerdicts").getAsBoolean(),
                Optional.ofNullable(stored.get("factor")).map(JsonElement::getAsDouble));
    }

    JsonObject stored() {
        JsonObject stored = new JsonObject();
        stored.addProperty("printed", printed);
        stored.add("errors", array(errors));
        stored.add("json", json);
        stored.add("summary", array(summary));
        stored.addProperty("status", status.name());
        stored.addProperty("hasVerdicts", hasVerdicts);
        factor.ifPresent(value -> stored.addProperty("factor", value));
        return stored;
    }

    /** A requirement that is not met counts only with {@code --check}. */
    ExitStatus status(boolean check) {
        return status == ExitStatus.NOT_MET && !check ? ExitStatus.DONE : status;
    }

    private static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
