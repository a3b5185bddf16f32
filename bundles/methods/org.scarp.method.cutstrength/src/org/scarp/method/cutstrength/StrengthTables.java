package org.scarp.method.cutstrength;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;

/** The guidelines' tables of indicative strengths. Each gives the lower end of a range. */
public final class StrengthTables {

    private StrengthTables() {}

    /** A range, with any finding about its state in the copy. */
    private record Entry(Messages rock, Messages surface, double low, double high, Optional<Messages> damage) {
        Entry(Messages rock, Messages surface, double low, double high) {
            this(rock, surface, low, high, Optional.empty());
        }

        Entry marked(Messages finding) {
            return new Entry(rock, surface, low, high, Optional.of(finding));
        }

        void answer(Term term, double lowered, double raised, Reference source, Working working) {
            working.answer(term, "", low - lowered, source, "");
            working.value(upperEnd(term), high - raised);
            working.note(Messages.INDICATIVE);
            damage.ifPresent(finding -> working.result()
                    .finding(finding == Messages.DOUBTFUL ? Finding.warning(finding) : Finding.note(finding)));
        }
    }

    private static Term upperEnd(Term term) {
        return new Term(term.key() + "Max", "", Messages.UPPER_END, term.unit(), term.decimals());
    }

    private static Parameter<Option> choice(String key, Text label, Stream<Messages> options) {
        return Parameter.choice(key, label, options.distinct().map(Option::of).toArray(Option[]::new));
    }

    /** Clause 4.5. */
    public static final class IntactFriction extends CutCalculator {
        private static final List<Entry> ENTRIES = List.of(
                new Entry(Messages.ARGILLITE, Messages.SURFACE, 29, 32),
                new Entry(Messages.SILTSTONE, Messages.SURFACE, 31, 38),
                new Entry(Messages.CLAYEY_MARL, Messages.SURFACE, 30, 30),
                new Entry(Messages.CALCAREOUS_MARL, Messages.SURFACE, 32, 32),
                new Entry(Messages.SANDSTONE, Messages.SURFACE, 34, 38));
        private static final Parameter<Option> ROCK =
                choice("rock", Messages.ROCK, ENTRIES.stream().map(Entry::rock));

        public IntactFriction() {
            super(
                    Messages.INTACT_SUMMARY,
                    new Provenance(Origin.AS_PRINTED, Tsniis.clause("4.5"), Messages.INTACT_REMARK),
                    ROCK);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            ENTRIES.stream()
                    .filter(entry -> entry.rock.key().equals(arguments.get(ROCK).key()))
                    .forEach(entry -> entry.answer(Term.FRICTION, 0, 0, Tsniis.clause("4.5"), working));
        }
    }

    /** Appendix 8. Of two readings of a doubtful digit, the lower is taken for the lower end. */
    public static final class JointFriction extends CutCalculator {
        private static final List<Entry> ENTRIES = List.of(
                new Entry(Messages.STRONG_SANDSTONE, Messages.UNEVEN_ROUGH, 28, 31),
                new Entry(Messages.STRONG_SANDSTONE, Messages.EVEN_ROUGH, 24, 28),
                new Entry(Messages.STRONG_SANDSTONE, Messages.UNEVEN_SMOOTH, 22, 27),
                new Entry(Messages.STRONG_SANDSTONE, Messages.EVEN_SMOOTH, 20, 26),
                new Entry(Messages.LIMESTONE, Messages.UNEVEN_ROUGH, 24, 27),
                new Entry(Messages.LIMESTONE, Messages.EVEN_ROUGH, 23, 25).marked(Messages.RESTORED),
                new Entry(Messages.LIMESTONE, Messages.UNEVEN_SMOOTH, 20, 22),
                new Entry(Messages.LIMESTONE, Messages.EVEN_SMOOTH, 16, 19),
                new Entry(Messages.ARGILLITE, Messages.UNEVEN_ROUGH, 23, 26).marked(Messages.RESTORED),
                new Entry(Messages.ARGILLITE, Messages.EVEN_ROUGH, 21, 23).marked(Messages.RESTORED),
                new Entry(Messages.ARGILLITE, Messages.UNEVEN_SMOOTH, 18, 20),
                new Entry(Messages.ARGILLITE, Messages.EVEN_SMOOTH, 15, 18),
                new Entry(Messages.MARL, Messages.EVEN_SMOOTH, 16, 16),
                new Entry(Messages.CLAY_SHALE, Messages.EVEN_SMOOTH, 13, 18).marked(Messages.DOUBTFUL),
                new Entry(Messages.SLICKENSIDED, Messages.EVEN_SMOOTH, 14, 14).marked(Messages.DOUBTFUL),
                new Entry(Messages.SILTSTONE, Messages.EVEN_ROUGH, 27, 28),
                new Entry(Messages.SILTSTONE, Messages.EVEN_SMOOTH, 22, 28).marked(Messages.DOUBTFUL),
                new Entry(Messages.POLISHED_SILTSTONE, Messages.EVEN_SMOOTH, 13, 16).marked(Messages.DOUBTFUL));
        private static final Parameter<Option> ROCK = Parameter.choice(
                "rock",
                Messages.ROCK,
                Stream.concat(
                                ENTRIES.stream().map(Entry::rock),
                                Stream.of(Messages.SANDSTONE_ON_LIMESTONE, Messages.CLAYEY_SANDSTONE))
                        .distinct()
                        .map(rock -> new Option(rock.key(), rock == Messages.ARGILLITE ? Messages.SHALE : rock))
                        .toArray(Option[]::new));
        private static final Parameter<Option> SURFACE = choice(
                        "surface", Messages.SURFACE, ENTRIES.stream().map(Entry::surface))
                .withDefault(Option.of(Messages.EVEN_SMOOTH));
        private static final Parameter<Boolean> WET = Parameter.flag("wet", Messages.WET, true);
        private static final Parameter<Double> INFILL = Parameter.number(
                        "rhoInfill", Messages.INFILL_FRICTION, Unit.DEGREE, CutInputs.FRICTIONS)
                .optional();

        public JointFriction() {
            super(
                    Messages.FRICTION_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(8), Messages.FRICTION_REMARK),
                    ROCK,
                    SURFACE,
                    WET,
                    INFILL);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            if (arguments.find(INFILL).isPresent()) {
                working.answer(Term.JOINT_FRICTION, "", arguments.get(INFILL), Tsniis.clause("4.8"), "");
                return;
            }
            boolean wet = arguments.get(WET);
            ENTRIES.stream()
                    .filter(entry -> entry.rock.key().equals(arguments.get(ROCK).key())
                            && entry.surface.key().equals(arguments.get(SURFACE).key()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.noSolution(Messages.NO_ENTRY))
                    .answer(Term.JOINT_FRICTION, wet ? 4 : 0, wet ? 2 : 0, Tsniis.appendix(8), working);
            if (wet) {
                working.note(Messages.WETTED);
            }
            working.note(Messages.NO_INFILL, Messages.FIGURE.with(10));
        }
    }

    /** Appendix 9. */
    public static final class JointCohesion extends CutCalculator {
        private static final Parameter<Option> SURFACE = choice(
                "surface",
                Messages.SURFACE,
                Stream.of(
                        Messages.SLIP_SURFACES,
                        Messages.UNCOMPACTED,
                        Messages.COMPACTED,
                        Messages.METAMORPHOSED,
                        Messages.IGNEOUS));
        private static final Parameter<Double> ACROSS = Parameter.number(
                        "C", Messages.ACROSS_BEDDING, Unit.KPA, CutInputs.COHESIONS)
                .optional();
        private static final Parameter<Double> INFILL = Parameter.number(
                        "Cinfill", Messages.INFILL_COHESION, Unit.KPA, CutInputs.COHESIONS)
                .optional();
        private static final double TONNE = Unit.TF_PER_M2.size();

        public JointCohesion() {
            super(
                    Messages.COHESION_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(9), Messages.COHESION_REMARK),
                    SURFACE,
                    ACROSS,
                    INFILL);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Term term = Term.JOINT_COHESION;
            if (arguments.find(INFILL).isPresent()) {
                working.answer(term, "", arguments.get(INFILL), Tsniis.clause("4.9"), "");
                return;
            }
            Reference source = Tsniis.appendix(9);
            String surface = arguments.get(SURFACE).key();
            if (surface.equals(Messages.SLIP_SURFACES.key())) {
                throw Refusal.noSolution(Messages.LOST_ROW);
            } else if (surface.equals(Messages.UNCOMPACTED.key())) {
                working.answer(term, "C / 2", arguments.get(ACROSS) / 2, source, "{0} / 2", arguments.get(ACROSS));
            } else if (surface.equals(Messages.COMPACTED.key())) {
                working.answer(term, "", 10 * TONNE, source, "");
                working.note(Messages.LOST_END);
            } else {
                working.answer(term, "", 5 * TONNE, source, "");
                working.value(upperEnd(term), 10 * TONNE);
            }
            working.note(Messages.INDICATIVE);
            working.note(Messages.NO_INFILL, Messages.FIGURE.with(11));
        }
    }
}
