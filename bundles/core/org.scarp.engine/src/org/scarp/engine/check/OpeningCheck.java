package org.scarp.engine.check;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.opening.Contour;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.model.ConstantSupport;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Ring;
import org.scarp.model.RockMass;
import org.scarp.model.ScarpPackage;
import org.scarp.model.YieldingSupport;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Openings;

/** Finds what is wrong with an opening, its rock mass and its support. */
public final class OpeningCheck {
    /** No rock is this light in kN/m³, but every rock is in t/m³ or MN/m³. */
    private static final double LIGHTEST_ROCK = 4;

    private OpeningCheck() {}

    public static List<Finding> of(Opening opening) {
        Findings findings = new Findings();
        ValueCheck.check(opening, findings);
        opening.getSupports().forEach(support -> ValueCheck.check(support, findings));
        checkSizes(opening, findings);
        if (!findings.hasErrors()) {
            try {
                checkFit(opening, Openings.contour(opening), findings);
            } catch (Refusal e) {
                findings.error(
                        opening,
                        Messages.BAD_CONTOUR,
                        Stream.concat(Stream.of(e.finding().message()), e.finding().point().stream())
                                .toArray());
            }
        }
        if (opening.getDepth() == null && opening.getStress() == null) {
            findings.error(opening, Messages.NO_STRESS);
        }
        if (opening.getRockMass() == null) {
            findings.error(opening, Messages.NO_ROCK);
        } else {
            findings.addAll(of(opening.getRockMass()));
        }
        return findings.list();
    }

    static List<Finding> of(RockMass rock) {
        Findings findings = new Findings();
        ValueCheck.check(rock, findings);
        Stream.concat(Stream.of(rock.getGamma()), Stream.ofNullable(rock.getGammaLoose()))
                .filter(gamma -> gamma > 0 && gamma < LIGHTEST_ROCK)
                .forEach(gamma -> findings.warning(rock, Messages.LOOKS_LIKE_DENSITY, gamma));
        List<List<EAttribute>> ascending = List.of(
                List.of(ScarpPackage.Literals.ROCK_MASS__SIGMA_RES, ScarpPackage.Literals.ROCK_MASS__SIGMA_C),
                List.of(ScarpPackage.Literals.ROCK_MASS__SIGMA_RES, ScarpPackage.Literals.ROCK_MASS__SIGMA_INF),
                List.of(ScarpPackage.Literals.ROCK_MASS__SIGMA_INF, ScarpPackage.Literals.ROCK_MASS__SIGMA_C),
                List.of(ScarpPackage.Literals.ROCK_MASS__MODULUS_INF, ScarpPackage.Literals.ROCK_MASS__MODULUS),
                List.of(ScarpPackage.Literals.ROCK_MASS__DILATION, ScarpPackage.Literals.ROCK_MASS__PHI));
        for (List<EAttribute> pair : ascending) {
            if (rock.eGet(pair.get(0)) instanceof Double less
                    && rock.eGet(pair.get(1)) instanceof Double more
                    && less > more) {
                findings.error(rock, Messages.EXCEEDS, Labels.of(pair.get(0)), Labels.of(pair.get(1)));
            }
        }
        return findings.list();
    }

    private static void checkSizes(Opening opening, Findings findings) {
        List<EAttribute> used = Openings.sizes(opening);
        if (!used.isEmpty() && (opening.getWidth() == null) == (opening.getArea() == null)) {
            findings.error(opening, Messages.WIDTH_OR_AREA);
        }
        if (used.contains(ScarpPackage.Literals.OPENING__HEIGHT) && opening.getHeight() == null) {
            findings.error(opening, Messages.NO_HEIGHT);
        }
        Stream.of(
                        ScarpPackage.Literals.OPENING__WIDTH,
                        ScarpPackage.Literals.OPENING__HEIGHT,
                        ScarpPackage.Literals.OPENING__RISE,
                        ScarpPackage.Literals.OPENING__AREA,
                        ScarpPackage.Literals.OUTLINE__VERTICES)
                .filter(size -> opening.eIsSet(size) && !used.contains(size))
                .filter(size -> size instanceof EAttribute || !used.isEmpty())
                .forEach(size -> findings.error(opening, Messages.SIZE_UNUSED, Labels.of(size)));
    }

    private static void checkFit(Opening opening, Contour contour, Findings findings) {
        double roof = contour.top() - contour.centre().y();
        if (opening.getDepth() != null && opening.getDepth() <= roof) {
            findings.error(opening, Messages.NO_COVER, roof);
        }
        for (OpeningSupport support : opening.getSupports()) {
            if (support instanceof Ring ring && ring.getThickness() >= contour.radius()) {
                findings.error(ring, Messages.RING_FILLS, contour.radius());
            }
            if (support instanceof YieldingSupport frame && frame.getYieldDisplacement() > frame.getTravel()) {
                findings.error(
                        frame,
                        Messages.EXCEEDS,
                        Labels.of(ScarpPackage.Literals.YIELDING_SUPPORT__YIELD_DISPLACEMENT),
                        Labels.of(ScarpPackage.Literals.YIELDING_SUPPORT__TRAVEL));
            }
            if (support.getDistance() == null && support.getGap() == 0 && !(support instanceof ConstantSupport)) {
                findings.warning(support, Messages.SET_AT_ONCE);
            }
        }
    }
}
