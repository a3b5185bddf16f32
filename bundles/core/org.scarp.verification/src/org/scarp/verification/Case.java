package org.scarp.verification;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.scarp.api.result.Refusal;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.Direction;
import org.scarp.model.Input;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.SeepageKind;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipSurface;

/** A problem in the schema {@code slope-benchmark/1}, as a project with an analysis for each check. */
public record Case(String id, String title, String origin, String dataFrom, Project project, List<Check> checks) {
    private static final String SCHEMA = "slope-benchmark/1";
    /** Enough for a probability to ±0.003. */
    private static final int SAMPLES = 100_000;

    private static final String JANBU_CORRECTED = "janbu_corrected";
    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;

    /** Without the checks whose methods the product lacks. */
    public Case within(MethodRegistry methods) {
        return new Case(
                id,
                title,
                origin,
                dataFrom,
                project,
                checks.stream()
                        .filter(check -> check.analysis().stream()
                                .allMatch(analysis ->
                                        methods.find(analysis.getMethod()).isPresent()))
                        .toList());
    }

    /** The ids of the cases that come with Scarp. */
    public static List<String> shippedIds() {
        return resource("index.txt").lines().toList();
    }

    public static Case shipped(String id) {
        return of(JsonParser.parseString(resource(id + ".json")));
    }

    /** @throws Refusal that names the field at fault */
    public static Case of(JsonElement json) {
        Node root = new Node(json, "");
        root.find("schema").ifPresent(schema -> schema.oneOf(SCHEMA));
        root.only("schema id title notes origin data_from unit_weight_water materials regions water"
                + " loads kh tension_crack reinforcement piles random_variables analyses");
        CaseSection section = new CaseSection(root);
        List<Check> checks = new ArrayList<>();
        for (Node analysis : root.get("analyses").items()) {
            Function<Node, Analysis> maker = analysisMaker(section, analysis, root);
            analysis.get("checks").items().forEach(check -> checks.add(check(analysis, check, maker)));
        }
        return new Case(
                root.get("id").text(),
                root.text("title"),
                root.text("origin"),
                root.text("data_from"),
                section.project,
                List.copyOf(checks));
    }

    private static Check check(Node analysis, Node check, Function<Node, Analysis> maker) {
        String quantity = check.get("quantity").text();
        Node tolerance = check.get("tolerance");
        return new Check(
                analysis.text("type"),
                analysis.find("surface").map(surface -> surface.text("type")).orElse(""),
                quantity,
                check.text("method"),
                check.number("expected"),
                tolerance.number("minus"),
                tolerance.number("plus"),
                check.text("source"),
                Check.key(quantity).map(known -> maker.apply(check)));
    }

    /** Adds the scenario and surface that the checks of one analysis share. */
    private static Function<Node, Analysis> analysisMaker(CaseSection built, Node node, Node root) {
        Scenario scenario = built.identify(FACTORY.createScenario());
        scenario.setSection(built.section);
        built.water.ifPresent(scenario.getWater()::add);
        if (node.only("type direction surface checks notes").text("type").equalsIgnoreCase("drawdown")) {
            scenario.getWaterBefore()
                    .add(built.waterBefore.orElseThrow(
                            () -> Refusal.invalidInput(Messages.MISSING_FIELD, "water.piezometric_line_before")));
        }
        root.ifNumber("kh", scenario::setKh);
        built.project.getScenarios().add(scenario);
        if (!built.section.getSeepageLines().isEmpty()) {
            scenario.setSeepage(SeepageKind.UNCONFINED);
            root.ifNumber("unit_weight_water", scenario::setGammaW);
        }
        String type = node.get("type").oneOf("lem", "drawdown", "reliability", "ssrm", "seepage");
        if (type.equals("ssrm") || type.equals("seepage")) {
            return check -> onMesh(built, scenario, type, check);
        }
        SlipSurface surface = built.identify(surface(node.get("surface")));
        surface.setName(node.get("surface").path());
        node.find("direction")
                .ifPresent(direction -> surface.setDirection(Direction.get(direction.oneOf("left", "right"))));
        built.section.getSurfaces().add(surface);
        return check -> {
            Analysis analysis = built.identify(FACTORY.createAnalysis());
            analysis.setScenario(scenario);
            analysis.setSurface(surface);
            analysis.setSamples(node.text("type").equalsIgnoreCase("reliability") ? SAMPLES : 0);
            setMethod(analysis, check.get("method").text().toLowerCase(Locale.ROOT));
            built.project.getAnalyses().add(analysis);
            return analysis;
        };
    }

    /** A displacement is that of a stress analysis at the reduced strength. */
    private static Analysis onMesh(CaseSection built, Scenario scenario, String type, Node check) {
        Analysis analysis = built.identify(FACTORY.createAnalysis());
        analysis.setScenario(scenario);
        if (type.equals("seepage")) {
            analysis.setMethod("fe.seepage");
            check.ifNumber("x", x -> addInput(analysis, "x", String.valueOf(x)));
        } else if (check.text("quantity").equalsIgnoreCase("max_displacement")) {
            analysis.setMethod("fe.stress");
            addInput(analysis, "reduction", String.valueOf(check.number("srf")));
        } else {
            analysis.setMethod("fe.strength-reduction");
        }
        built.project.getAnalyses().add(analysis);
        return analysis;
    }

    private static void addInput(Analysis analysis, String key, String value) {
        Input input = FACTORY.createInput();
        input.setKey(key);
        input.setValue(value);
        analysis.getInputs().add(input);
    }

    /** The schema's names are those of the family {@code lem}; any other method goes by its id. */
    private static void setMethod(Analysis analysis, String name) {
        analysis.setMethod(
                name.contains(".")
                        ? name
                        : "lem."
                                + name.replaceFirst("_(simplified|corrected)$", "")
                                        .replace('_', '-'));
        if (name.equals(JANBU_CORRECTED)) {
            addInput(analysis, "corrected", "true");
        }
    }

    private static SlipSurface surface(Node node) {
        String type = node.only("type centre radius x_range points min_depth")
                .get("type")
                .oneOf("circle", "composite", "polyline", "search_circular", "search_noncircular");
        if (type.equals("polyline")) {
            return CaseSection.through(FACTORY.createSlipLine(), node.get("points"));
        }
        if (type.startsWith("search")) {
            Search search =
                    type.equals("search_circular") ? FACTORY.createCircleSearch() : FACTORY.createNoncircularSearch();
            node.ifNumber("min_depth", search::setMinDepth);
            return search;
        }
        SlipCircle circle = FACTORY.createSlipCircle();
        circle.setXc(node.get("centre").pair().x());
        circle.setYc(node.get("centre").pair().y());
        circle.setRadius(node.number("radius"));
        circle.setComposite(type.equals("composite"));
        node.find("x_range").map(Node::pair).ifPresent(range -> {
            circle.setX1(range.x());
            circle.setX2(range.y());
        });
        return circle;
    }

    private static String resource(String name) {
        try (InputStream in = Case.class.getResourceAsStream("cases/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
