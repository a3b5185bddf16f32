package org.scarp.tests.mechanics.tunnel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertAlike;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertNear;
import static org.scarp.tests.mechanics.tunnel.Tunnels.project;
import static org.scarp.tests.mechanics.tunnel.Tunnels.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.drawing.OpeningPicture;
import org.scarp.editing.Clip;
import org.scarp.editing.Grip;
import org.scarp.editing.Grips;
import org.scarp.editing.OpeningEdits;
import org.scarp.editing.Removal;
import org.scarp.editing.Shape;
import org.scarp.editing.Target;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.engine.study.Variable;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Scene;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Openings in a project: what they give to methods, their check, their edits and their wizard. */
class OpeningsTest {
    private static final String ARCH = "shape='arch' width='4' height='3' depth='800'";
    private static final String RING =
            "<ring id='s' distance='3' thickness='0.2' strength='25' modulus='25000' nu='0.2'/>";

    @Test
    void anOpeningGivesWhatTheCalculatorIsGiven() {
        assertAlike(
                Tunnels.calc(
                        "softening-dilatancy", Tunnels.ROCK + " M=3000 beta=3 P=0.2 gamma=0.025 S=%s", 4 + 2 * Math.PI),
                run(project(ARCH, "", "softening-dilatancy", "P=0.2")),
                1e-12,
                "r12",
                "r23",
                "u",
                "Pv");
        assertAlike(
                Tunnels.calc("baklashov-kartozia", Tunnels.ROCK + " sigmaRes=16 P=0"),
                run(project(ARCH, "", "labasse")),
                1e-12,
                "r12",
                "U");
        Result own = run(project(ARCH, "", "labasse", "q=10"));
        assertNear(1, number(own, "Pcr"), 1e-12);
        Results.finding(own, "overrides-opening");
    }

    @Test
    void anAreaGivesTheWidth() {
        for (String shape : List.of(
                "", "shape='rectangle' height='3'", "shape='arch' height='3'", "shape='arch' height='3' rise='1'")) {
            assertNear(
                    Math.sqrt(16 / Math.PI),
                    number(run(project(shape + " area='16' stress='20'", "", "labasse")), "R"),
                    1e-12);
        }
    }

    @Test
    void faultsAreNamedWithTheirElement() {
        Map.of(
                        "width='4'",
                        "no-stress",
                        "width='4' area='16' depth='99'",
                        "width-or-area",
                        "shape='arch' width='4' depth='99'",
                        "no-height",
                        "width='4' height='3' depth='99'",
                        "size-unused",
                        "width='4' depth='1'",
                        "no-cover",
                        "shape='drawn' depth='99'",
                        "bad-contour",
                        ARCH + " rise='2.5'",
                        "bad-contour")
                .forEach((attributes, key) -> assertEquals(
                        Optional.of("o"),
                        Results.assertRefused(run(project(attributes, "", "labasse")), Status.INVALID_INPUT, key)
                                .element()));
        Results.assertRefused(
                run(project(ARCH, RING.replace("'0.2' s", "'2' s"), "labasse")), Status.INVALID_INPUT, "ring-fills");
        Result doubtful = run(project(ARCH + " k0='0.5'", RING, "labasse"));
        Stream.of("unequal-stress", "no-bending", "equivalent-circle").forEach(key -> Results.finding(doubtful, key));
    }

    @Test
    void studiesVaryTheOpeningItsRockAndItsSupport() {
        Analysis analysis =
                project(ARCH, RING, "baklashov-kartozia").getAnalyses().get(0);
        List<Variable> variables = Variable.of(analysis, Slope.ENGINE.methods().load(analysis.getMethod()));
        List<String> names = variables.stream()
                .map(variable -> variable.owner(analysis) + "." + variable.property())
                .toList();
        assertTrue(
                names.containsAll(List.of("o.depth", "rock.sigmaC", "s.thickness", "a.P")) && !names.contains("a.q"),
                names::toString);
        variables.get(names.indexOf("o.depth")).set(analysis, 400);
        assertNear(1, number(run((Project) analysis.eContainer()), "Pcr"), 1e-12);
    }

    @Test
    void everyShapeAndGripLeavesASoundOpeningThatIsDrawnAndSaved() {
        for (OpeningShape from : OpeningShape.VALUES) {
            for (OpeningShape to : OpeningShape.VALUES) {
                Project project = project(ARCH, RING, "labasse");
                Opening opening = project.getOpenings().get(0);
                OpeningEdits.reshape(opening, from);
                OpeningEdits.reshape(opening, to);
                Ground none = new Ground(List.of());
                for (Grip grip : Stream.of(opening, opening.getSupports().get(0))
                        .flatMap(one -> Grips.of(one).stream())
                        .toList()) {
                    Point before = grip.at(none);
                    grip.moveTo(new Point(before.x() + 0.02, before.y() + 0.02), none);
                    assertTrue(before.distanceTo(grip.at(none)) > 0.015, grip::toString);
                }
                Result result = run(Slope.parse(ProjectFile.format(project)));
                assertAlike(run(project), result, 0, "u");
                Results.assertMentions(
                        new OpeningPicture(opening, result.sketches(), false, Locale.ENGLISH)
                                .draw(600, 400)
                                .marks()
                                .toString(),
                        "R12 = ",
                        "Failed rock");
            }
        }
    }

    @Test
    void aCopyHasItsOwnIdsAndADeletedOpeningTakesItsAnalyses() {
        Project project = project(ARCH, RING, "labasse");
        Opening opening = project.getOpenings().get(0);
        Target target = new Target(
                project,
                Scene.of(ScarpFactory.eINSTANCE.createSection()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(opening),
                Locale.ENGLISH);
        Shape.OPENING.draw(target, List.of(new Point(0, 0), new Point(0, 3), new Point(4, 0)));
        assertNear(Math.sqrt(6 / Math.PI), number(run(project), "R"), 1e-12);
        new Clip(opening).paste(target);
        assertEquals(2, Slope.parse(ProjectFile.format(project)).getOpenings().size());
        Removal.remove(target, opening);
        assertEquals(List.of(), project.getAnalyses());
    }

    @Test
    void theWizardMakesEverySupportWithAnalysesThatCheckIt() {
        TemplateRegistry.Entry wizard = TemplateRegistry.discover().entries().stream()
                .filter(entry -> entry.name().in(Locale.ENGLISH).equals("Tunnel or drift"))
                .findFirst()
                .orElseThrow();
        for (String support : List.of("ring", "bolts", "steel-sets", "yielding", "constant")) {
            Project project = wizard.build(List.of(Map.entry("support", support)), Translations.RUSSIAN);
            assertEquals(
                    "",
                    Results.messages(Slope.ENGINE.review(project, Progress.NONE).findings()));
            assertTrue(
                    Tunnels.passes(run(project)),
                    () -> support + Text.join("; ", run(project).verdicts()).in(Locale.ENGLISH));
            Slope.ENGINE
                    .run(project, Progress.NONE)
                    .runs()
                    .values()
                    .forEach(one -> assertEquals(Status.OK, one.result().status(), support));
        }
    }

    /** The example's recommendations quote these numbers. */
    @Test
    void theExampleSaysWhatItComputes() throws FileProblem {
        Project project = Examples.open("example:deep-drift", Locale.ENGLISH).project();
        Function<String, Result> of = id -> Slope.ENGINE
                .run((Analysis) Elements.byId(project, id).orElseThrow(), Progress.NONE)
                .result();
        assertTrue(Tunnels.passes(of.apply("check")));
        Results.assertMentions(
                project.getRecommendations(),
                Math.round(1000 * number(of.apply("check"), "u")) + " mm",
                number(of.apply("thickness"), "thickness") + " m");
    }
}
