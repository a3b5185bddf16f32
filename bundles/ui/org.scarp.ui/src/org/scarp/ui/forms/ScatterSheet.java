package org.scarp.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.result.Value;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.engine.Run;
import org.scarp.engine.study.Variable;
import org.scarp.model.Analysis;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.ui.Session;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.Property;

/**
 * The rows about probability: an analysis's sampling, and a random variable. Their numbers take the units of others.
 */
public record ScatterSheet(PropertySheet sheet, boolean inTable) {
    /** A random variable's number, mean, distribution, deviation and limits. */
    public List<Property> of(RandomVariable random) {
        Optional<Variable> behind = Variable.behind(random, Session.ENGINE.methods());
        Unit unit = behind.map(Variable::unit).orElse(Unit.ONE);
        Optional<Analysis> analysis = random.getElement() instanceof Analysis own
                ? Optional.of(own)
                : sheet.document().project().getAnalyses().stream().findFirst();
        Text mean = behind.flatMap(variable -> analysis.flatMap(
                        any -> variable.value(any).stream().boxed().findFirst()))
                .<Text>map(value -> new Amount(value, unit))
                .orElse(Text.EMPTY);
        return List.of(
                new Property(
                        Messages.NUMBER,
                        behind.map(Variable::label).orElse(Text.of(Labels.name(random))),
                        behind.isPresent() ? Property.Tone.PLAIN : Property.Tone.BAD,
                        new Property.Listed(choices(sheet.document(), random))),
                Property.fixed(Messages.MEAN, mean, Property.Tone.FAINT),
                sheet.property(random, ScarpPackage.Literals.RANDOM_VARIABLE__DISTRIBUTION),
                withUnit(random, ScarpPackage.Literals.RANDOM_VARIABLE__SD, unit),
                withUnit(random, ScarpPackage.Literals.RANDOM_VARIABLE__MIN, unit),
                withUnit(random, ScarpPackage.Literals.RANDOM_VARIABLE__MAX, unit));
    }

    /** The numbers of the analysis in focus that have a value. */
    public static List<Variable> candidates(Document document) {
        return document.focus().analysis().stream()
                .flatMap(analysis -> document.calculations().lastRun(analysis).flatMap(Run::method).stream()
                        .flatMap(method -> Variable.of(analysis, method).stream())
                        .filter(variable -> variable.value(analysis).isPresent()))
                .toList();
    }

    /** Points a random variable at one of the candidates. */
    public static void aim(RandomVariable random, Variable variable, Document document) {
        random.setElement(Elements.byId(
                        document.project(),
                        variable.owner(document.focus().analysis().orElseThrow()))
                .orElseThrow());
        random.setProperty(variable.property());
    }

    /** All but the number of samples show only once there are some. */
    List<Property> of(Analysis analysis, boolean searches) {
        List<Property> rows = new ArrayList<>(List.of(
                Property.heading(Messages.PROBABILITY),
                sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__SAMPLES)));
        if (analysis.getSamples() == 0) {
            return rows;
        }
        rows.add(sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__SAMPLING));
        rows.add(sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__SEED));
        if (searches) {
            rows.add(sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__SEARCH_EACH_SAMPLE));
        }
        List<Value> answers = sheet.document().calculations().lastRun(analysis).stream()
                .flatMap(run -> run.result().values().stream())
                .takeWhile(value ->
                        !Set.of(Run.PROBABILITY, "pfRequired", "sampleMean").contains(value.key()))
                .filter(value -> value.datum() instanceof Amount)
                .toList();
        Optional<Value> watched = answers.stream()
                .filter(value -> analysis.getWatched().isBlank() || value.key().equals(analysis.getWatched()))
                .findFirst();
        rows.add(new Property(
                Messages.WATCHED,
                watched.map(Value::label)
                        .orElse(
                                analysis.getWatched().isBlank()
                                        ? Messages.FIRST_ANSWER
                                        : Text.of(analysis.getWatched())),
                Property.Tone.PLAIN,
                new Property.Listed(Stream.concat(
                                Stream.of(new Option("", Messages.FIRST_ANSWER)),
                                answers.stream().skip(1).map(value -> new Option(value.key(), value.label())))
                        .map(option -> new Property.Choice(
                                option,
                                option.key().equals(analysis.getWatched()),
                                () -> analysis.setWatched(option.key())))
                        .toList())));
        // Without a run the unit is not known, and the limits are shown as the file holds them.
        Unit unit = watched.map(value -> ((Amount) value.datum()).unit()).orElse(Unit.ONE);
        rows.add(sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__FAILS_BELOW, unit));
        rows.add(sheet.property(analysis, ScarpPackage.Literals.ANALYSIS__FAILS_ABOVE, unit));
        return rows;
    }

    /** In a table the unit stands with the value, since the rows differ in it. */
    private Property withUnit(RandomVariable random, EAttribute attribute, Unit unit) {
        Property row = sheet.property(random, attribute, unit);
        return inTable
                ? new Property(
                        Labels.of(attribute),
                        random.eGet(attribute) instanceof Double value ? new Amount(value, unit) : row.value(),
                        row.tone(),
                        row.editor())
                : row;
    }

    private static List<Property.Choice> choices(Document document, RandomVariable random) {
        Optional<Variable> behind = Variable.behind(random, Session.ENGINE.methods());
        return candidates(document).stream()
                .map(variable -> new Property.Choice(
                        variable.label(), behind.equals(Optional.of(variable)), () -> aim(random, variable, document)))
                .toList();
    }
}
