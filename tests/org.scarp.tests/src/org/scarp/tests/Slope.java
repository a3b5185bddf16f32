package org.scarp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.Adoption;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Input;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.PointLoad;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SeepageKind;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.WaterLine;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Schema;

/** Builds a project of one section and one scenario, and runs analyses of it through the engine. */
public final class Slope {
    public static final Engine ENGINE = new Engine(MethodRegistry.discover());
    public static final List<String> SLICE_METHODS = List.of(
            "lem.ordinary",
            "lem.janbu",
            "lem.bishop",
            "lem.morgenstern-price",
            "lem.spencer",
            "lem.corps-of-engineers",
            "lem.lowe-karafiath",
            "lem.shakhunyants",
            "lem.maslov-berer");

    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;

    public final Project project;
    public final Section section;
    public final Scenario scenario;

    public Slope() {
        this(parse("<scarp version='1'><section id='section'/><scenario id='scenario' section='section'/></scarp>"));
    }

    public Slope(Project project) {
        this.project = project;
        section = project.getSections().get(0);
        scenario = project.getScenarios().get(0);
    }

    /** A 2:1 slope, 10 m high and facing left, of soil weighing 20 kN/m³. */
    public static Slope simple(double c, double phi) {
        return new Slope().stratum(20, c, phi, 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10);
    }

    public static Slope khosta() {
        try {
            return new Slope(Examples.open("example:khosta", Locale.ENGLISH).project());
        } catch (FileProblem e) {
            throw new AssertionError(e);
        }
    }

    public static Project parse(String xml) {
        try {
            return ProjectFile.parse(xml.getBytes(StandardCharsets.UTF_8)).project();
        } catch (FileProblem e) {
            throw new AssertionError(e);
        }
    }

    public Slope stratum(double gamma, double c, double phi, double... xy) {
        Material material = identify(FACTORY.createMaterial());
        material.setGamma(gamma);
        material.setC(c);
        material.setPhi(phi);
        project.getMaterials().add(material);
        Stratum stratum = through(identify(FACTORY.createStratum()), xy);
        stratum.setMaterial(material);
        section.getStrata().add(stratum);
        return this;
    }

    public Slope water(double... xy) {
        WaterLine line = through(identify(FACTORY.createWaterLine()), xy);
        section.getWaterLines().add(line);
        scenario.getWater().add(line);
        return this;
    }

    public Slope load(double x1, double x2, double q1, double q2, double angle) {
        DistributedLoad load = identify(FACTORY.createDistributedLoad());
        load.setX1(x1);
        load.setX2(x2);
        load.setQ1(q1);
        load.setQ2(q2);
        load.setAngle(angle);
        section.getLoads().add(load);
        return this;
    }

    public Slope force(double x, double force, double angle) {
        PointLoad load = identify(FACTORY.createPointLoad());
        load.setX(x);
        load.setForce(force);
        load.setAngle(angle);
        section.getLoads().add(load);
        return this;
    }

    public Slope piles(double x, double bottom) {
        PileRow row = identify(FACTORY.createPileRow());
        row.setX(x);
        row.setBottom(bottom);
        section.getStructures().add(row);
        return this;
    }

    /** Adds an element of the section as it is written in a file, with vertices. */
    public Slope with(String tag, String attributes, double... xy) {
        Element element = identify((Element)
                parse("<scarp version='1'><section id='s'><" + tag + " id='e' " + attributes + "/></section></scarp>")
                        .getSections()
                        .get(0)
                        .eContents()
                        .get(0));
        if (element instanceof Outline outline) {
            through(outline, xy);
        }
        Schema.children(section, element.eContainmentFeature()).add(element);
        return this;
    }

    /** Gives the last stratum a material as it is written in a file. */
    public Slope madeOf(String tag, String attributes) {
        Geomaterial material = identify(parse("<scarp version='1'><" + tag + " id='m' " + attributes + "/></scarp>")
                .getMaterials()
                .get(0));
        project.getMaterials().add(material);
        section.getStrata().get(section.getStrata().size() - 1).setMaterial(material);
        return this;
    }

    /** Adds a stratum of a material with these attributes. */
    public Slope soil(String attributes, double... xy) {
        return stratum(20, 0, 0, xy).madeOf("material", attributes);
    }

    /** Adds a stratum that only passes water, and makes the scenario one of seepage. */
    public Slope pervious(String attributes, double... xy) {
        scenario.setSeepage(SeepageKind.UNCONFINED);
        return soil("gamma='20' c='10' phi='25' " + attributes, xy);
    }

    public Stratum lastStratum() {
        return section.getStrata().get(section.getStrata().size() - 1);
    }

    public Stage stage() {
        Stage stage = identify(FACTORY.createStage());
        section.getStages().add(stage);
        return stage;
    }

    public Slope seismic(double kh, double kv) {
        scenario.setKh(kh);
        scenario.setKv(kv);
        return this;
    }

    public Slope line(double... xy) {
        return surface(through(FACTORY.createSlipLine(), xy));
    }

    public Slope circle(double xc, double yc, double radius) {
        SlipCircle circle = FACTORY.createSlipCircle();
        circle.setXc(xc);
        circle.setYc(yc);
        circle.setRadius(radius);
        return surface(circle);
    }

    /** Analyses use the section's last surface, or search if it has none. */
    public Slope surface(SlipSurface surface) {
        section.getSurfaces().add(identify(surface));
        return this;
    }

    public SlipSurface surface() {
        return section.getSurfaces().get(section.getSurfaces().size() - 1);
    }

    public Material material() {
        return (Material) project.getMaterials().get(0);
    }

    /** Adds an analysis with inputs written as key=value. */
    public Analysis analysis(String method, String... inputs) {
        Analysis analysis = identify(FACTORY.createAnalysis());
        analysis.setMethod(method);
        analysis.setScenario(scenario);
        analysis.setSurface(section.getSurfaces().isEmpty() ? null : surface());
        for (String text : inputs) {
            Input input = FACTORY.createInput();
            input.setKey(text.split("=")[0]);
            input.setValue(text.split("=")[1]);
            analysis.getInputs().add(input);
        }
        project.getAnalyses().add(analysis);
        return analysis;
    }

    public Result run(String method, String... inputs) {
        return ENGINE.run(analysis(method, inputs), Progress.NONE).result();
    }

    /** Runs a calculator on inputs written as key=value. */
    public static Result calculate(String method, String... inputs) {
        return ENGINE.calculate(
                        method,
                        Stream.of(inputs)
                                .map(input -> Map.entry(input.split("=", 2)[0], input.split("=", 2)[1]))
                                .toList(),
                        Locale.ENGLISH,
                        Progress.NONE)
                .result();
    }

    /** Runs an analysis, and makes the changes that it proposes. */
    public static Result adopt(Analysis analysis) {
        Result result = ENGINE.run(analysis, Progress.NONE).result();
        assertEquals(Status.OK, result.status(), () -> Results.messages(result.findings()));
        new Adoption(analysis, ENGINE.methods(), Locale.ENGLISH)
                .apply(result.proposals().get(0).changes());
        return result;
    }

    public double factor(String method, String... inputs) {
        return Results.number(run(method, inputs), "fos");
    }

    /**
     * A copy with x replaced by {@code scaleX · x + shiftX}, y scaled alike and shifted, and strengths and loads
     * scaled.
     */
    public Slope transformed(double scaleX, double shiftX, double shiftY) {
        Slope copy = new Slope(EcoreUtil.copy(project));
        double scale = Math.abs(scaleX);
        for (EObject object : Elements.all(copy.project, EObject.class)) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                DoubleUnaryOperator change =
                        switch (attribute.getName()) {
                            case "x", "x1", "x2", "xc", "boundaries", "entryFrom", "entryTo", "exitFrom", "exitTo" ->
                                x -> scaleX * x + shiftX;
                            case "y", "yc", "bottom", "top", "cDatum" -> y -> scale * y + shiftY;
                            case "radius", "c", "cSat", "q1", "q2", "depth", "waterDepth", "bond" ->
                                value -> scale * value;
                            case "force", "tension", "headCapacity", "shear" -> value -> scale * scale * value;
                            case "angle" -> angle -> Math.signum(scaleX) * angle;
                            default -> null;
                        };
                List<?> values = Schema.values(object, attribute);
                if (change != null && !values.isEmpty()) {
                    List<Double> changed = values.stream()
                            .map(value -> change.applyAsDouble((Double) value))
                            .toList();
                    object.eSet(attribute, attribute.isMany() ? changed : changed.get(0));
                }
            }
        }
        return copy;
    }

    public <T extends Element> T identify(T element) {
        element.setId(Elements.freshId(project, element.eClass()));
        return element;
    }

    public static <T extends Outline> T through(T outline, double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            outline.getVertices().add(Elements.vertex(xy[i], xy[i + 1]));
        }
        return outline;
    }
}
