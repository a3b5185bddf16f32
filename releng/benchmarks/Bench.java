import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.engine.check.Snapshots;
import org.scarp.method.bishop.Bishop;
import org.scarp.method.spencer.Spencer;
import org.scarp.model.Analysis;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.slices.CircleSolver;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;
import org.scarp.verification.Case;

/** Times the product's own bundles: a warm-up, then several passes. A wrong answer ends the run. */
public final class Bench {
    private static final int CIRCLES = 1000;
    private static final double WARM_UP_SECONDS = 4;
    private static final double MEASURE_SECONDS = 3;
    private static final int LEAST_PASSES = 9;

    private Bench() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "bishop" -> print("bishop", CIRCLES / seconds(circles(new Bishop(), 1.001), 1.257, 0.002));
            case "spencer" -> print("spencer", CIRCLES / seconds(circles(new Spencer(), 1.000), 1.256, 0.002));
            case "circular-search" -> search(args[0], "acads-1c", new Bishop(), 1.405, 0.014);
            case "noncircular-search" -> search(args[0], "acads-4", new Spencer(), 0.6985, 0.0195);
            case "vertices" -> vertices();
            case "allocation" -> allocation();
            default -> {
                System.err.println("No benchmark is called " + args[0]);
                System.exit(2);
            }
        }
    }

    /** The 1000 circles of acads-1a, slicing included; gives their mean factor. */
    private static DoubleSupplier circles(SliceMethod method, double expectedMinimum) {
        CircleSolver solver = new CircleSolver(
                Snapshots.of(analysis("acads-1a").getScenario()), -1, 50, () -> method.solver(Arguments.NONE));
        return () -> {
            DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
            for (int k = 0; k < CIRCLES; k++) {
                double y = 44 + k / 10 % 10;
                factors.accept(solver.factor(32 + k / 100, y, y - (22.6 + 0.25 * (k % 10))));
            }
            require(factors.getMin(), expectedMinimum, 0.002);
            return factors.getAverage();
        };
    }

    private static void search(String name, String id, SliceMethod method, double expected, double tolerance) {
        List<double[]> turns =
                time(expected, tolerance, searching(analysis(id), method, 1), searching(analysis(id), method, 2));
        print(name + "-ms", 1000 * median(turns, turn -> turn[1]));
        print(name + "-speedup", median(turns, turn -> turn[0] / turn[1]));
    }

    /** A whole search, from the snapshot of the model on. */
    private static DoubleSupplier searching(Analysis analysis, SliceMethod method, int threads) {
        Solving solving = new Solving(() -> method.solver(Arguments.NONE), OptionalDouble.empty(), threads);
        return () -> {
            SectionSnapshot section = Snapshots.of(analysis.getScenario());
            return Slicing.of(section, Snapshots.surface(analysis), solving, Progress.NONE)
                    .factor();
        };
    }

    /** How many times longer a search takes with 5000 vertices than with 500. */
    private static void vertices() {
        List<double[]> turns = time(
                0.987, 0.01, searching(subdivided(500), new Bishop(), 1), searching(subdivided(5000), new Bishop(), 1));
        print("vertices-tenfold", median(turns, turn -> turn[1] / turn[0]));
    }

    private static Analysis subdivided(int count) {
        Analysis analysis = analysis("acads-1a");
        Stratum stratum = analysis.getScenario().getSection().getStrata().get(0);
        List<Vertex> ring = List.copyOf(stratum.getVertices());
        List<Vertex> finer = new ArrayList<>();
        int parts = count / ring.size();
        for (int i = 0; i < ring.size(); i++) {
            Vertex from = ring.get(i);
            Vertex to = ring.get((i + 1) % ring.size());
            for (int part = 0; part < parts; part++) {
                finer.add(Elements.vertex(
                        from.getX() + (to.getX() - from.getX()) * part / parts,
                        from.getY() + (to.getY() - from.getY()) * part / parts));
            }
        }
        stratum.getVertices().clear();
        stratum.getVertices().addAll(finer);
        return analysis;
    }

    /** The bytes that one trial allocates. */
    private static void allocation() {
        DoubleSupplier pass = circles(new Spencer(), 1.000);
        seconds(pass, 1.256, 0.002);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        pass.getAsDouble();
        print("bytes-per-trial", (double) (threads.getCurrentThreadAllocatedBytes() - before) / CIRCLES);
    }

    private static Analysis analysis(String id) {
        return Case.shipped(id).project().getAnalyses().get(0);
    }

    /** The best pass, as the baseline takes. */
    private static double seconds(DoubleSupplier work, double expected, double tolerance) {
        return time(expected, tolerance, work).stream()
                .mapToDouble(turn -> turn[0])
                .min()
                .orElseThrow();
    }

    private static double median(List<double[]> turns, ToDoubleFunction<double[]> figure) {
        return turns.stream().mapToDouble(figure).sorted().toArray()[turns.size() / 2];
    }

    /**
     * The seconds of each work in each warm turn. Works take turns, so that a change in the machine's speed meets them
     * alike.
     */
    private static List<double[]> time(double expected, double tolerance, DoubleSupplier... works) {
        List<double[]> turns = new ArrayList<>();
        long start = System.nanoTime();
        while (turns.size() < LEAST_PASSES || since(start) < works.length * (WARM_UP_SECONDS + MEASURE_SECONDS)) {
            boolean warm = since(start) >= works.length * WARM_UP_SECONDS;
            double[] turn = new double[works.length];
            for (int i = 0; i < works.length; i++) {
                long begin = System.nanoTime();
                require(works[i].getAsDouble(), expected, tolerance);
                turn[i] = since(begin);
            }
            if (warm) {
                turns.add(turn);
            }
        }
        return turns;
    }

    private static double since(long nanoseconds) {
        return (System.nanoTime() - nanoseconds) / 1e9;
    }

    private static void require(double actual, double expected, double tolerance) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            throw new IllegalStateException("The answer is " + actual + ", not " + expected);
        }
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, value >= 100 ? "%s %.0f%n" : "%s %.2f%n", name, value);
    }
}
