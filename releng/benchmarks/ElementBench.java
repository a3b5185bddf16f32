import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.method.Progress;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.engine.check.Snapshots;
import org.scarp.fem.FlowRun;
import org.scarp.fem.ReductionRun;
import org.scarp.verification.Case;

/**
 * Times finite elements from the section to the answer, meshing included. A wrong answer or a small mesh ends the run.
 */
public final class ElementBench {
    /** Charny's exact discharge of seep-rectangular-dam. */
    private static final double DISCHARGE = 7.5e-5;

    private static final double WARM_UP_SECONDS = 6;
    private static final int PASSES = 5;

    private ElementBench() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "seepage" -> print("seepage", cpuSeconds(() -> seepage(0.135, 3321)));
            case "ssr" -> print("ssr", cpuSeconds(() -> reduction(1.25, 1220)));
            case "seepage-tenfold" ->
                print(args[0], cpuSeconds(() -> seepage(0.0422, 33_210)) / cpuSeconds(() -> seepage(0.135, 3321)));
            case "ssr-tenfold" ->
                print(args[0], cpuSeconds(() -> reduction(0.385, 12_200)) / cpuSeconds(() -> reduction(1.25, 1220)));
            default -> print(args[0], once(() -> seepage(0.0243, 100_000)));
        }
    }

    private static void seepage(double size, int leastNodes) {
        FlowRun run = new FlowRun(section("seep-rectangular-dam"), meshing(size), Progress.NONE);
        require(run.nodeCount() >= leastNodes, run.nodeCount() + " nodes");
        require(Math.abs(run.inflow() / DISCHARGE - 1) <= 0.005, "a discharge of " + run.inflow());
    }

    /** Griffiths and Lane (1999) find equilibrium at 1.35 and none at 1.40. */
    private static void reduction(double size, int leastEquations) {
        ReductionRun run = new ReductionRun(
                List.of(section("griffiths-lane-1")),
                meshing(size),
                new Loading(true, false, 0, true),
                0.05,
                OptionalDouble.empty(),
                point -> true,
                Progress.NONE);
        double factor = run.collapse().first().stands();
        require(run.equations() >= leastEquations, run.equations() + " equations");
        require(factor >= 1.33 && factor <= 1.43, "a factor of " + factor);
    }

    private static Meshing meshing(double size) {
        return new Meshing(OptionalDouble.of(size), 0, 0.01);
    }

    private static SectionSnapshot section(String id) {
        return Snapshots.of(Case.shipped(id).project().getScenarios().get(0));
    }

    /** The best warm pass. */
    private static double cpuSeconds(Runnable work) {
        double warmed = 0;
        while (warmed < WARM_UP_SECONDS) {
            warmed += once(work);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            best = Math.min(best, once(work));
        }
        return best;
    }

    /** The time of the whole process, so that collecting garbage counts. */
    private static double once(Runnable work) {
        com.sun.management.OperatingSystemMXBean system =
                (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = system.getProcessCpuTime();
        work.run();
        return (system.getProcessCpuTime() - before) / 1e9;
    }

    private static void require(boolean met, String found) {
        if (!met) {
            throw new IllegalStateException("The run has " + found);
        }
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s %.2f%n", name, value);
    }
}
