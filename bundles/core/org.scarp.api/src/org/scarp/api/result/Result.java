package org.scarp.api.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.text.Text;
import org.scarp.api.value.Datum;

/** The immutable answer of a method. The first value is its headline. */
public final class Result {
    private final Status status;
    private final List<Value> values;
    private final List<Verdict> verdicts;
    private final List<Finding> findings;
    private final List<Step> steps;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final List<Sketch> sketches;
    private final List<Field> fields;
    private final List<Plot> plots;
    private final List<Tornado> tornadoes;
    private final List<Proposal> proposals;

    private Result(Status status, Builder from) {
        this.status = status;
        values = List.copyOf(from.values.values());
        verdicts = List.copyOf(from.verdicts);
        findings = from.findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        steps = List.copyOf(from.steps);
        tables = List.copyOf(from.tables);
        charts = List.copyOf(from.charts);
        sketches = List.copyOf(from.sketches);
        fields = List.copyOf(from.fields);
        plots = List.copyOf(from.plots);
        tornadoes = List.copyOf(from.tornadoes);
        proposals = List.copyOf(from.proposals);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A result with nothing but the reasons why it is not {@link Status#OK}. */
    public static Result unanswered(Status status, List<Finding> reasons) {
        if (status == Status.OK || reasons.isEmpty()) {
            throw new IllegalArgumentException("A result without an answer needs another status and a reason");
        }
        Builder builder = builder();
        reasons.forEach(builder::finding);
        return new Result(status, builder);
    }

    public Status status() {
        return status;
    }

    public List<Value> values() {
        return values;
    }

    public Optional<Datum> value(String key) {
        return values.stream()
                .filter(value -> value.key().equals(key))
                .map(Value::datum)
                .findFirst();
    }

    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** Errors first, then warnings, then notes. */
    public List<Finding> findings() {
        return findings;
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Table> tables() {
        return tables;
    }

    public Optional<Table> table(String key) {
        return tables.stream().filter(table -> table.key().equals(key)).findFirst();
    }

    public List<Chart> charts() {
        return charts;
    }

    public List<Sketch> sketches() {
        return sketches;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Plot> plots() {
        return plots;
    }

    public List<Tornado> tornadoes() {
        return tornadoes;
    }

    public List<Proposal> proposals() {
        return proposals;
    }

    /** Collects the parts of a result in the order in which they are to be shown. */
    public static final class Builder {
        private final Map<String, Value> values = new LinkedHashMap<>();
        private final List<Verdict> verdicts = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();
        private final List<Step> steps = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Sketch> sketches = new ArrayList<>();
        private final List<Field> fields = new ArrayList<>();
        private final List<Plot> plots = new ArrayList<>();

        private final List<Tornado> tornadoes = new ArrayList<>();
        private final List<Proposal> proposals = new ArrayList<>();

        private Builder() {}

        /** Adds a {@link Value}, whose key must be new. */
        public Builder value(String key, String symbol, Text label, Datum datum) {
            if (values.putIfAbsent(key, new Value(key, symbol, label, datum)) != null) {
                throw new IllegalArgumentException("The result already has a value " + key);
            }
            return this;
        }

        public Builder verdict(Verdict verdict) {
            verdicts.add(verdict);
            return this;
        }

        public Builder finding(Finding finding) {
            findings.add(finding);
            return this;
        }

        /** Adds a {@link Step}. */
        public Builder step(Text title, String formula, Text substitution, Datum result, Reference source) {
            steps.add(new Step(title, formula, substitution, result, source));
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder sketch(Sketch sketch) {
            sketches.add(sketch);
            return this;
        }

        public Builder field(Field field) {
            fields.add(field);
            return this;
        }

        public Builder plot(Plot plot) {
            plots.add(plot);
            return this;
        }

        public Builder tornado(Tornado tornado) {
            tornadoes.add(tornado);
            return this;
        }

        public Builder proposal(Proposal proposal) {
            proposals.add(proposal);
            return this;
        }

        /** The result, with the status {@link Status#OK}. An error is no part of an answer: throw a {@link Refusal}. */
        public Result build() {
            if (findings.stream().anyMatch(Finding::isError)) {
                throw new IllegalStateException("An answer cannot hold an error");
            }
            return new Result(Status.OK, this);
        }
    }
}
