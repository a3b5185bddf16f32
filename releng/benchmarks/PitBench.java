import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.value.Amount;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.method.dumps.WeakLayerDump;
import org.scarp.method.pitwall.GentleBedding;
import org.scarp.method.pitwall.HomogeneousSlope;
import org.scarp.method.pitwall.PitWall;
import org.scarp.method.pitwall.SteepBedding;

/** Times limit heights and angles of the VNIMI rules, each with its cross-check and all its working. */
public final class PitBench {
    private static final long WARM_UP_NANOS = 2_000_000_000L;
    private static final int PASSES = 7;
    private static final String ROCK = "n=1.3 C=120 phi=28 gamma=22 k=0.2 J=0.1 ";

    private PitBench() {}

    public static void main(String[] args) {
        time("limit-height", new HomogeneousSlope(), ROCK + "alpha=40");
        time("limit-angle", new SteepBedding(), ROCK + "H=150 beta=45 Cj=15 phiJ=14");
        time("limit-below-toe", new GentleBedding(), ROCK + "alpha=30 beta=2 Cj=25 phiJ=10 d=8");
        time("limit-weak-layer", new WeakLayerDump(), ROCK + "alpha=33 Cj=40 phiJ=10 gammaJ=19 m=10");
        time("limit-wall", new PitWall(), ROCK + "alpha=35 beta=12 Cj=40 phiJ=17");
    }

    private static void time(String name, Calculator method, String inputs) {
        List<Map.Entry<String, String>> values = Stream.of(inputs.split(" "))
                .map(pair -> Map.entry(pair.split("=")[0], pair.split("=")[1]))
                .toList();
        for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
            seconds(method, values);
        }
        double[] passes = Stream.generate(() -> seconds(method, values))
                .limit(PASSES)
                .mapToDouble(own -> own)
                .sorted()
                .toArray();
        System.out.printf(Locale.ROOT, "%s %.3f%n", name, passes[PASSES / 2]);
    }

    /** At its limit the slope must have the required factor. */
    private static double seconds(Calculator method, List<Map.Entry<String, String>> values) {
        long start = System.nanoTime();
        Result.Builder result = Result.builder();
        method.calculate(
                ArgumentReader.read(method.parameters(), values, Locale.ROOT).arguments(), result, Progress.NONE);
        double factor = ((Amount) result.build().value("n").orElseThrow()).value();
        if (Math.abs(factor - 1.3) > 0.002) {
            throw new IllegalStateException("The factor at the limit is " + factor);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
