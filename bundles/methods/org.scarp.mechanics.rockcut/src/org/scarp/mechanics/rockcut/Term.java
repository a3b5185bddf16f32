package org.scarp.mechanics.rockcut;

import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A quantity under one key, symbol and label, whether it is an input, an answer, a step or a column. */
public record Term(String key, String symbol, Text label, Unit unit, int decimals) {
    public static final Term HEIGHT = metres("H", "H", Messages.HEIGHT);
    public static final Term ANGLE = degrees("alpha", "α", Messages.ANGLE);
    public static final Term RATIO = new Term("n", "n", Messages.RATIO, Unit.ONE, 2);
    public static final Term UNIT_WEIGHT = new Term("gamma", "γ", Messages.UNIT_WEIGHT, Unit.KN_PER_M3, 2);
    public static final Term COHESION = stress("C", "C", Messages.SAMPLE_COHESION);
    public static final Term FRICTION = degrees("rho", "ρ", Messages.FRICTION);
    public static final Term MASS_COHESION = stress("Cm", "Cm", Messages.MASS_COHESION);
    public static final Term JOINT_COHESION = stress("Cj", "Cj", Messages.JOINT_COHESION);
    public static final Term JOINT_FRICTION = degrees("rhoJ", "ρj", Messages.JOINT_FRICTION);
    public static final Term UNIAXIAL = stress("sigmaC", "σc", Messages.UNIAXIAL);
    public static final Term DESIGN_COHESION = stress("Cd", "Cd", Messages.DESIGN_COHESION);
    public static final Term DESIGN_FRICTION = degrees("rhoD", "ρd", Messages.DESIGN_FRICTION);
    public static final Term LIMIT_HEIGHT = metres("Hp", "Hp", Messages.LIMIT_HEIGHT);
    public static final Term VERTICAL_HEIGHT = metres("H90", "H90", Messages.VERTICAL_HEIGHT);
    public static final Term STEEPEST = degrees("alphaMax", "αmax", Messages.STEEPEST);

    public static Term metres(String key, String symbol, Text label) {
        return new Term(key, symbol, label, Unit.METRE, 2);
    }

    public static Term degrees(String key, String symbol, Text label) {
        return new Term(key, symbol, label, Unit.DEGREE, 2);
    }

    public static Term stress(String key, String symbol, Text label) {
        return new Term(key, symbol, label, Unit.KPA, 1);
    }

    public static Term force(String symbol, Text label) {
        return new Term(symbol, symbol, label, Unit.KN_PER_M, 1);
    }

    public static Term factor(String key, String symbol, Text label) {
        return new Term(key, symbol, label, Unit.ONE, 3);
    }

    public Amount of(double value) {
        return new Amount(value, unit, decimals);
    }

    /** Such as {@code H = 12.00 m}, for a drawing. */
    public Text equalTo(double value) {
        return Text.format("{0} = {1}", symbol, new Amount(value, unit, unit.equals(Unit.DEGREE) ? 1 : decimals));
    }

    public Parameter<Double> input(Range range) {
        return Parameter.number(key, label, unit, range);
    }

    public Table.Column column() {
        return new Table.Column(key, symbol, label, unit);
    }

    public Chart.Axis axis() {
        return new Chart.Axis(Text.of(symbol), unit);
    }
}
