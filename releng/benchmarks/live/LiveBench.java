package live;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IStartup;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Status;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.ui.Session;
import org.scarp.ui.document.Document;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.files.Projects;
import org.scarp.verification.Case;

/** What must be timed inside the product: a drag until its effect is painted, and a whole probabilistic analysis. */
public final class LiveBench implements IStartup {
    private static final int WARM_UP_MOVES = 40;
    private static final int MOVES = 100;
    private static final int STRATA = 20;
    private static final int COLUMNS = 125;

    private int paints;

    @Override
    public void earlyStartup() {
        Display.getDefault().asyncExec(() -> {
            try {
                if (System.getProperty("scarp.bench").equals("samples")) {
                    samples();
                } else if (System.getProperty("scarp.bench").equals("start")) {
                    start();
                } else {
                    drag("live-answer", acads(), true);
                    drag("live-large-frame", large(), false);
                }
            } catch (RuntimeException e) {
                System.err.println(e);
                Runtime.getRuntime().halt(1);
            }
            Runtime.getRuntime().halt(0);
        });
    }

    /** From the start of Java until the opened example is painted with its first answer. */
    private static void start() {
        Display display = Display.getCurrent();
        while (Session.document()
                .flatMap(document -> document.focus().analysis().flatMap(document.calculations()::currentRun))
                .isEmpty()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        while (display.readAndDispatch()) {
            display.update();
        }
        System.out.println(
                "start-seconds " + ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0);
    }

    /** The 100,000 Bishop samples of chowdhury-xu on one thread, from the model to their statistics. */
    private static void samples() {
        System.setProperty("scarp.threads", "1");
        Analysis analysis = Case.shipped("chowdhury-xu").project().getAnalyses().get(1);
        double[] seconds = IntStream.range(0, 12)
                .mapToDouble(pass -> {
                    long start = System.nanoTime();
                    double probability = Session.ENGINE
                            .run(analysis, Progress.NONE)
                            .amount(Run.PROBABILITY)
                            .orElseThrow()
                            .value();
                    if (Math.abs(probability - 0.212) > 0.02) {
                        throw new IllegalStateException("The answer is " + probability + ", not 0.212");
                    }
                    return (System.nanoTime() - start) / 1e9;
                })
                .toArray();
        Arrays.sort(seconds, 3, seconds.length);
        System.out.printf(Locale.ROOT, "samples-seconds %.2f%n", seconds[7]);
    }

    private static Project acads() {
        Project project = Case.shipped("acads-1c").project();
        project.getAnalyses().retainAll(List.of(project.getAnalyses().get(0)));
        project.getAnalyses().get(0).setMethod("lem.bishop");
        return project;
    }

    /** Moves the first of the highest vertices down and up by some pixels, never to the same place twice in a row. */
    private void drag(String name, Project project, boolean withAnswer) {
        Document document = Projects.openNew(project);
        ProjectEditor editor = Session.editor().orElseThrow();
        Control canvas = editor.viewer().getControl();
        canvas.addListener(SWT.Paint, event -> paints++);
        Analysis analysis = project.getAnalyses().get(0);
        BooleanSupplier answered =
                () -> document.calculations().currentRun(analysis).isPresent();
        long opened = System.nanoTime();
        until(() -> answered.getAsBoolean() && System.nanoTime() - opened > 2e9);
        Vertex crest = Elements.all(project, Vertex.class).stream()
                .max(Comparator.comparingDouble(Vertex::getY).thenComparingDouble(vertex -> -vertex.getX()))
                .orElseThrow();
        document.select(crest);
        untilPainted();
        Point start = editor.view().toPixels(Elements.point(crest));
        send(canvas, SWT.MouseDown, start, 0);
        double[] times = new double[MOVES];
        for (int move = -WARM_UP_MOVES; move < MOVES; move++) {
            Object revision = document.revision();
            long begin = System.nanoTime();
            send(canvas, SWT.MouseMove, start, 10 + 4 * Math.floorMod(move, 7));
            until(() -> document.revision() != revision && (!withAnswer || answered.getAsBoolean()));
            untilPainted();
            times[Math.max(0, move)] = (System.nanoTime() - begin) / 1e6;
            if (withAnswer
                    && document.calculations()
                                    .currentRun(analysis)
                                    .orElseThrow()
                                    .result()
                                    .status()
                            != Status.OK) {
                throw new IllegalStateException("The dragged slope has no answer");
            }
        }
        send(canvas, SWT.MouseUp, start, 10);
        document.stop();
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT, "%s-ms %.0f%n%s-p95-ms %.0f%n", name, times[MOVES / 2], name, times[MOVES * 95 / 100]);
    }

    private void untilPainted() {
        // What is queued comes first, since it is what asks for the painting.
        boolean[] reached = {false};
        int before = paints;
        Display.getCurrent().asyncExec(() -> reached[0] = true);
        until(() -> reached[0] && paints > before);
    }

    private static void until(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > 120e9) {
                throw new IllegalStateException("The workbench does not answer");
            }
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    private static void send(Control canvas, int type, Point start, int up) {
        Event event = new Event();
        event.x = (int) Math.round(start.x());
        event.y = (int) Math.round(start.y()) - up;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        canvas.notifyListeners(type, event);
    }

    /** The ACADS project with its section replaced by wavy strata of 250 vertices each. */
    private static Project large() {
        Project project = acads();
        List<Stratum> strata = project.getSections().get(0).getStrata();
        strata.clear();
        for (int layer = 0; layer < STRATA; layer++) {
            Stratum stratum = ScarpFactory.eINSTANCE.createStratum();
            stratum.setId("layer-" + layer);
            stratum.setMaterial(
                    project.getMaterials().get(layer % project.getMaterials().size()));
            for (int i = 0; i < 2 * COLUMNS; i++) {
                int column = i < COLUMNS ? i : 2 * COLUMNS - 1 - i;
                int boundary = i < COLUMNS ? layer : layer + 1;
                double ground = 30
                        + 10 * Math.tanh((column - 60) / 20.0)
                        - Math.max(0, column - 100) / 20.0
                        + 0.1 * Math.sin(column + boundary);
                stratum.getVertices().add(Elements.vertex(column, ground * (STRATA - boundary) / STRATA));
            }
            strata.add(stratum);
        }
        return project;
    }
}
