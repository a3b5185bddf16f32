package org.scarp.mechanics.slope;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;

/**
 * "Open as section": offers a parametric scheme as a drawn section, with Spencer's method and strength reduction to
 * cross-check it. Give the strengths before any reduction.
 */
public final class SchemeSection {
    /** A uniform modulus scales displacements, and leaves the factor of safety alone. */
    private static final double NOMINAL_MODULUS = 1e5;

    private static final double NOMINAL_NU = 0.3;

    private final String id;
    private final Text name;
    private final Draft section;
    private final Draft scenario;
    private final List<Draft> materials = new ArrayList<>();
    private final List<Draft> analyses = new ArrayList<>();
    private int contacts;

    /** @param id starts the id of every new element; adopting again replaces them */
    public SchemeSection(String id, Text name, double requiredFactor) {
        this.id = id;
        this.name = name;
        section = Draft.element("section", id + "-section", name);
        scenario = Draft.element("scenario", id + "-scenario", name)
                .set("section", id + "-section")
                .set("water", "")
                .set("requiredFactor", Math.max(1, requiredFactor));
    }

    /** Adds a stratum with a material of its own. */
    public SchemeSection stratum(Text title, double gamma, ShearStrength strength, List<Point> outline) {
        String material = id + "-material-" + (materials.size() + 1);
        materials.add(Draft.element("material", material, title)
                .set("gamma", rounded(gamma))
                .set("modulus", NOMINAL_MODULUS)
                .set("nu", NOMINAL_NU)
                .set("c", rounded(strength.c()))
                .set("phi", rounded(strength.phi())));
        section.add("stratum", id + "-stratum-" + materials.size(), title)
                .set("material", material)
                .vertices(outline);
        return this;
    }

    /** Adds one stratum under a ground line that runs from left to right, down to a level. */
    public SchemeSection ground(Text title, double gamma, ShearStrength strength, List<Point> line, double bottom) {
        List<Point> outline = new ArrayList<>(line);
        outline.add(new Point(line.get(line.size() - 1).x(), bottom));
        outline.add(new Point(line.get(0).x(), bottom));
        return stratum(title, gamma, strength, outline);
    }

    /** Gives the last stratum a pore pressure that is a share of the overburden. */
    public SchemeSection porePressureRatio(double ru) {
        materials.get(materials.size() - 1).set("ru", ru);
        return this;
    }

    /** Adds a weak contact. Its line has no vertical part. */
    public SchemeSection contact(Text title, ShearStrength strength, List<Point> line) {
        section.add("weakContact", id + "-contact-" + ++contacts, title)
                .set("c", rounded(strength.c()))
                .set("phi", rounded(strength.phi()))
                .vertices(line);
        return this;
    }

    /** Adds a piezometric line that spans the section. No water stands on the ground. */
    public SchemeSection water(List<Point> line) {
        section.add("waterLine", id + "-water", Messages.WATER)
                .set("ponded", "false")
                .vertices(line);
        scenario.set("water", id + "-water");
        return this;
    }

    /** Adds a uniform vertical pressure. */
    public SchemeSection load(Text title, double from, double to, double pressure) {
        section.add("distributedLoad", id + "-load", title)
                .set("x1", rounded(from))
                .set("x2", rounded(to))
                .set("q1", rounded(pressure))
                .set("q2", rounded(pressure));
        return this;
    }

    /** Adds a dry tension crack, unless it is too shallow to matter. */
    public SchemeSection crack(double depth) {
        if (depth >= 0.01) {
            section.add("tensionCrack", id + "-crack", Messages.CRACK).set("depth", rounded(depth));
        }
        return this;
    }

    /**
     * Adds the scheme's own slip line, with an analysis by Spencer's method. Its ends reach the ground or the crack.
     */
    public SchemeSection surface(List<Point> line) {
        section.add("slipLine", id + "-surface", Messages.SURFACE).vertices(line);
        analysis("given", "lem.spencer", Messages.SPENCER_GIVEN).set("surface", id + "-surface");
        return this;
    }

    /** The proposal, with a search by Spencer's method and strength reduction. Call it once. */
    public Proposal proposal() {
        section.add(
                contacts > 0 || materials.size() > 1 ? "noncircularSearch" : "circleSearch",
                id + "-search",
                Messages.SEARCH);
        analysis("spencer", "lem.spencer", Messages.SPENCER_SEARCH).set("surface", id + "-search");
        analysis("reduction", "fe.strength-reduction", Messages.REDUCTION);
        return new Proposal(
                Messages.OPEN_AS_SECTION,
                Stream.of(materials, List.of(section, scenario), analyses)
                        .flatMap(List::stream)
                        .<Proposal.Change>map(Proposal.Addition::new)
                        .toList());
    }

    /** Adds an analysis of the section by any method, and returns it. */
    public Draft analysis(String key, String method, Text title) {
        Draft analysis = Draft.element("analysis", id + "-" + key, Text.format("{0}: {1}", name, title))
                .set("method", method)
                .set("scenario", id + "-scenario");
        analyses.add(analysis);
        return analysis;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
