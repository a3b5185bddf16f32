package org.scarp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.engine.Governing;
import org.scarp.engine.Run;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.model.file.FileProblem;
import org.scarp.verification.Check;
import org.scarp.verification.Comparison;
import org.scarp.verification.ExampleCheck;
import org.scarp.verification.Expectation;

/** The JSON output. Its field names are promised to programs: add to them, and never change one. */
record Json(Locale locale) {
    /** A file's problem as a finding whose message starts with file and line. */
    static Finding located(FileProblem problem, String file) {
        return new Finding(
                Severity.ERROR, problem.reason().key(), problem.describe(file), Optional.empty(), Optional.empty());
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> item) {
        JsonArray array = new JsonArray();
        items.stream().map(item).forEach(array::add);
        return array;
    }

    JsonObject result(Run run, Function<Finding, OptionalInt> lines) {
        Result result = run.result();
        JsonObject values = new JsonObject();
        result.values().forEach(value -> values.add(value.key(), value(value.datum())));
        return object(
                "method", run.methodId(),
                "status", result.status().key(),
                "values", values,
                "findings", array(result.findings(), finding -> finding(finding, lines.apply(finding))),
                "verdicts",
                        array(
                                result.verdicts(),
                                verdict -> object(
                                        "key",
                                        verdict.key(),
                                        "met",
                                        verdict.met(),
                                        "text",
                                        verdict,
                                        "source",
                                        verdict.source())),
                "steps",
                        array(
                                result.steps(),
                                step -> object(
                                        "title",
                                        step.title(),
                                        "formula",
                                        step.formula(),
                                        "substitution",
                                        step.substitution(),
                                        "result",
                                        value(step.result()),
                                        "source",
                                        step.source())),
                "tables", array(result.tables(), this::table),
                "charts", array(result.charts(), this::chart),
                "proposals", array(result.proposals(), proposal -> object("label", proposal.label())));
    }

    JsonObject runs(List<JsonObject> results, List<JsonObject> governing, List<Finding> problems) {
        return object(
                "results",
                array(results, result -> result),
                "governing",
                array(governing, worst -> worst),
                "findings",
                findings(problems));
    }

    JsonObject governing(String source, Governing worst) {
        return object(
                "file",
                source,
                "scenario",
                worst.analysis().getScenario().getId(),
                "analysis",
                worst.analysis().getId(),
                "fos",
                worst.factor().value(),
                "Krequired",
                worst.required().value());
    }

    JsonObject verification(List<Comparison> comparisons, List<ExampleCheck> examples, List<Finding> problems) {
        JsonArray checks = array(comparisons, this::comparison);
        checks.addAll(array(examples.stream().filter(ExampleCheck::counts).toList(), this::example));
        return object(
                "checks", checks,
                "notReproduced",
                        array(examples.stream().filter(check -> !check.counts()).toList(), this::example),
                "findings", findings(problems));
    }

    private JsonObject example(ExampleCheck check) {
        Expectation expectation = check.expectation();
        double tolerance = expectation.tolerance().orElse(0);
        return object(
                "case", check.example().id(),
                "quantity", expectation.quantity(),
                "computed", bare(check.computed()),
                "passed", check.passed(),
                "type", expectation.printed() ? "printed" : "recomputed",
                "method", check.example().method(),
                "expected", bare(expectation.expected()),
                "tolerance", object("minus", tolerance, "plus", tolerance),
                "source",
                        new Reference(
                                        check.example().document(),
                                        check.example().clause())
                                .in(locale),
                "findings", findings(check.result().findings()));
    }

    private JsonObject comparison(Comparison comparison) {
        Check check = comparison.check();
        return object(
                "case", comparison.problem().id(),
                "quantity", check.quantity(),
                "computed", comparison.computed().map(this::bare).orElse(JsonNull.INSTANCE),
                "passed", comparison.passed(),
                "type", check.type(),
                "surface", check.surface(),
                "method", check.method(),
                "expected", check.expected(),
                "tolerance", object("minus", check.minus(), "plus", check.plus()),
                "source", check.source(),
                "findings", findings(comparison.result().findings()));
    }

    /** What a call that could not be carried out prints. */
    JsonObject failure(List<Finding> findings) {
        return object("status", Status.INVALID_INPUT.key(), "findings", findings(findings));
    }

    JsonArray findings(List<Finding> findings) {
        return array(findings, finding -> finding(finding, OptionalInt.empty()));
    }

    JsonObject method(LoadedMethod method) {
        MethodEntry entry = method.entry();
        Provenance provenance = method.provenance();
        return object(
                "id", entry.id(),
                "bundle", entry.bundle(),
                "version", entry.version(),
                "kind", entry.kind().element(),
                "name", entry.name(),
                "summary", method.summary(),
                "provenance",
                        object(
                                "origin",
                                provenance.origin().key(),
                                "source",
                                provenance.source(),
                                "remark",
                                provenance.remark()),
                "parameters", parameters(method.parameters()));
    }

    private JsonArray parameters(List<Parameter<?>> parameters) {
        JsonArray array = new JsonArray();
        for (Parameter<?> parameter : parameters) {
            JsonObject json =
                    object("key", parameter.key(), "label", parameter.label(), "required", parameter.required());
            describe(parameter.domain(), json);
            ArgumentTexts.value(parameter, Arguments.NONE).ifPresent(value -> json.add("default", bare(value)));
            array.add(json);
        }
        return array;
    }

    private void describe(Domain<?> domain, JsonObject json) {
        if (domain instanceof Domain.Real real) {
            put(
                    json,
                    "type",
                    "number",
                    "unit",
                    real.unit().symbol(),
                    "quantity",
                    real.unit().quantity().key(),
                    "range",
                    range(real.range()));
        } else if (domain instanceof Domain.Whole whole) {
            put(json, "type", "integer", "range", range(whole.range()));
        } else if (domain instanceof Domain.Choice choice) {
            put(
                    json,
                    "type",
                    "choice",
                    "options",
                    array(choice.options(), option -> object("key", option.key(), "label", option)));
        } else if (domain instanceof Domain.Rows || domain instanceof Domain.Points) {
            put(
                    json,
                    "type",
                    domain instanceof Domain.Rows ? "table" : "curve",
                    "columns",
                    parameters(ArgumentReader.columns(domain)));
        } else if (domain instanceof Domain.Link link) {
            put(json, "type", link.target() == Domain.Link.Target.SOIL ? "soil" : "method");
        } else if (domain instanceof Domain.Grid) {
            put(json, "type", "grid");
        } else {
            put(json, "type", domain instanceof Domain.YesNo ? "boolean" : "text");
        }
    }

    private JsonObject range(Range range) {
        JsonObject json = new JsonObject();
        if (Double.isFinite(range.min())) {
            put(json, range.minIncluded() ? "minimum" : "exclusiveMinimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            put(json, range.maxIncluded() ? "maximum" : "exclusiveMaximum", range.max());
        }
        return json;
    }

    private JsonObject finding(Finding finding, OptionalInt line) {
        JsonObject json =
                object("severity", finding.severity().key(), "key", finding.key(), "message", finding.message());
        finding.element().ifPresent(id -> put(json, "element", id));
        finding.point().ifPresent(point -> put(json, "point", point(point)));
        line.ifPresent(number -> put(json, "line", number));
        return json;
    }

    private JsonObject table(Table table) {
        return object(
                "key", table.key(),
                "title", table.title(),
                "columns",
                        array(
                                table.columns(),
                                column -> object(
                                        "key",
                                        column.key(),
                                        "label",
                                        column.label(),
                                        "unit",
                                        column.unit().symbol())),
                "rows", array(table.rows(), row -> array(row, this::bare)),
                "places", array(table.places(), place -> object("x", place.x(), "y", place.y())));
    }

    private JsonObject chart(Chart chart) {
        return object(
                "key", chart.key(),
                "title", chart.title(),
                "x", object("label", chart.x().label(), "unit", chart.x().unit().symbol()),
                "y", object("label", chart.y().label(), "unit", chart.y().unit().symbol()),
                "series",
                        array(
                                chart.series(),
                                series -> object(
                                        "key",
                                        series.key(),
                                        "label",
                                        series.label(),
                                        "points",
                                        array(series.points(), Json::point))));
    }

    private static JsonArray point(Point point) {
        return array(List.of(point.x(), point.y()), JsonPrimitive::new);
    }

    private JsonObject value(Datum datum) {
        return object(
                "value",
                bare(datum),
                "unit",
                datum instanceof Amount amount ? amount.unit().symbol() : "");
    }

    private JsonElement bare(Datum datum) {
        if (datum instanceof Amount amount) {
            boolean count = amount.decimals() == 0 && amount.value() == (long) amount.value();
            return count ? new JsonPrimitive((long) amount.value()) : new JsonPrimitive(amount.value());
        }
        if (datum instanceof Flag flag) {
            return new JsonPrimitive(flag.value());
        }
        return datum instanceof Blank
                ? JsonNull.INSTANCE
                : new JsonPrimitive(datum instanceof Option option ? option.key() : datum.in(locale));
    }

    JsonObject object(Object... namesAndValues) {
        JsonObject json = new JsonObject();
        put(json, namesAndValues);
        return json;
    }

    private void put(JsonObject json, Object... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String name = (String) namesAndValues[i];
            Object value = namesAndValues[i + 1];
            if (value instanceof JsonElement element) {
                json.add(name, element);
            } else if (value instanceof Number number) {
                json.addProperty(name, number);
            } else if (value instanceof Boolean flag) {
                json.addProperty(name, flag);
            } else {
                json.addProperty(name, value instanceof Text text ? text.in(locale) : value.toString());
            }
        }
    }
}
