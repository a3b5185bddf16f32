package org.scarp.method.cutdesign;

import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.Discounting;
import org.scarp.mechanics.rockcut.outline.Outline;
import org.scarp.mechanics.rockcut.outline.TypicalDesign;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.stability.Assessment;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.rockcut.stability.Site;
import org.scarp.mechanics.rockcut.strength.Beds;
import org.scarp.mechanics.rockcut.strength.Weakening;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Ravelling;
import org.scarp.mechanics.rockcut.weathering.Slump;
import org.scarp.mechanics.rockcut.weathering.WeatheredDepth;

/** The whole path: strengths, general stability, weathering and the outline. */
public final class CutDesign extends CutCalculator {

    public CutDesign() {
        super(
                Messages.SUMMARY,
                new Provenance(Origin.RECONSTRUCTED, Tsniis.clause("2.9, 3.4–3.8, 5.4–5.6"), Messages.REMARK),
                CutInputs.HEIGHT,
                CutInputs.ANGLE,
                SetInputs.FACE_DIRECTION.optional(),
                CutInputs.FACTOR,
                Beds.TABLE,
                RockMass.SETS,
                Weakening.COEFFICIENT,
                Forecast.GROUP,
                Forecast.RAVELLING,
                Forecast.TEST,
                CycleRatio.MEAN,
                Forecast.RATIO,
                Forecast.YEARS,
                WeatheredDepth.CURVE,
                Ravelling.BULKING,
                Ravelling.TALUS_ANGLE,
                SetInputs.PASTE_COHESION,
                SetInputs.PASTE_FRICTION,
                SetInputs.PASTE_WEIGHT,
                Forecast.SLUMP_DEPTH,
                Slump.REQUIRED,
                SetInputs.WATER_DEPTH,
                SetInputs.INTERLAYERS,
                Beds.WEAKEST,
                Weakening.CURVE,
                RockMass.BLOCK,
                RockMass.JOINT_COHESION,
                RockMass.FIELD_COHESION,
                Outline.COVER,
                TypicalDesign.BOTTOM,
                OutlineChoice.EXCAVATION,
                OutlineChoice.CLEARING,
                Discounting.RATE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        double factor = CutInputs.factor(arguments, working);
        Mass rock = RockMass.of(arguments, factor, working);
        Site site = SetInputs.site(arguments, RockMass.SETS, rock);
        OptionalDouble steepest = Assessment.check(
                site,
                arguments.get(CutInputs.ANGLE),
                arguments.get(CutInputs.HEIGHT),
                factor,
                working,
                progress.part(0, 0.9));
        working.value(Term.MASS_COHESION, rock.strength().c());
        working.value(Term.FRICTION, rock.strength().phi());
        working.value(Term.UNIT_WEIGHT, rock.gamma());
        Forecast.of(arguments, site.paste(), working)
                .ifPresent(forecast -> new OutlineChoice(arguments, site, forecast, steepest.orElse(0), working)
                        .propose(progress.part(0.9, 1)));
    }
}
