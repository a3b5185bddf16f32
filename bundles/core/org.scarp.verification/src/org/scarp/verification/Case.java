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
import java.util.Optional;
import java.util.function.Function;
import org.scarp.api.result.Refusal;
import org.scarp.model.Analysis;
import org.scarp.model.Direction;
import org.scarp.model.Input;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipSurface;

/** A problem in the schema {@code slope-benchmark/1}, as a project with an analysis for each check. */
public record Case(String id, String title, String origin, String dataFrom, Project project, List<Check> checks) {
    private static final String SCHEMA = "slope-benchmark/1";
    /** Enough for a probability to ±0.003. */
    private static final int SAMPLES = 100_000;

    private static final String JANBU_CORRECTED = "janbu_corrected";
    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;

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
        List<Node> analyses = root.get("analyses").items();
        // A case for seepage alone has no strengths to build materials from.
        Optional<CaseSection> section = analyses.stream().anyMatch(analysis -> isServed(analysis, root))
                ? Optional.of(new CaseSection(root))
                : Optional.empty();
        List<Check> checks = new ArrayList<>();
        for (Node analysis : analyses) {
            Optional<Function<Node, Analysis>> maker = section.filter(built -> isServed(analysis, root))
                    .map(built -> analysisMaker(built, analysis, root));
            analysis.get("checks").items().forEach(check -> checks.add(check(analysis, check, maker)));
        }
        return new Case(
                root.get("id").text(),
                root.text("title"),
                root.text("origin"),
                root.text("data_from"),
                section.map(built -> built.project).orElseGet(FACTORY::createProject),
                List.copyOf(checks));
    }

    private static boolean isServed(Node analysis, Node root) {
        String type = analysis.get("type").oneOf("lem", "drawdown", "reliability", "ssrm", "seepage");
        return !type.equals("ssrm")
                && !type.equals("seepage")
                && root.find("water").flatMap(water -> water.find("seepage")).isEmpty();
    }

    private static Check check(Node analysis, Node check, Optional<Function<Node, Analysis>> maker) {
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
                maker.filter(present -> Check.key(quantity).isPresent()).map(present -> present.apply(check)));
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

    /** The schema's names are those of the family {@code lem}; any other method goes by its id. */
    private static void setMethod(Analysis analysis, String name) {
        analysis.setMethod(
                name.contains(".")
                        ? name
                        : "lem."
                                + name.replaceFirst("_(simplified|corrected)$", "")
                                        .replace('_', '-'));
        if (name.equals(JANBU_CORRECTED)) {
            Input input = FACTORY.createInput();
            input.setKey("corrected");
            input.setValue("true");
            analysis.getInputs().add(input);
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
