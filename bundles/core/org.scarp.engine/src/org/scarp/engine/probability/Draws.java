package org.scarp.engine.probability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.engine.study.Variable;
import org.scarp.model.Analysis;
import org.scarp.model.Correlation;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.Sampling;
import org.scarp.model.support.Labels;

/**
 * The values of the random variables in each sample. A sample depends on the seed and its own number alone, so any
 * thread or process can make any of them.
 */
final class Draws {
    /** Samples that share a stream of random numbers. */
    static final int BLOCK = 64;

    private static final int ROUNDS = 6;

    final List<Scatter> scatters = new ArrayList<>();
    private final int count;
    private final int seed;
    private final boolean stratified;
    private final double[][] mixing;
    private final int halfBits;

    /** @throws Refusal if the variables or correlations of the analysis are wrong */
    Draws(Analysis analysis, LoadedMethod method, MethodRegistry methods) {
        count = analysis.getSamples();
        seed = analysis.getSeed();
        stratified = analysis.getSampling() == Sampling.LATIN_HYPERCUBE;
        halfBits = (Integer.SIZE - Integer.numberOfLeadingZeros(count) + 1) / 2;
        Project project = (Project) analysis.eContainer();
        List<Variable> own = Variable.of(analysis, method);
        for (RandomVariable random : project.getRandomVariables()) {
            if (random.getElement() == null) {
                throw Refusal.invalidInput(Finding.error(Messages.NO_ELEMENT, Labels.element(random))
                        .about(random.getId()));
            }
            List<Variable> numbers = own.stream()
                    .filter(variable ->
                            variable.owner(analysis).equals(random.getElement().getId())
                                    && variable.value(analysis).isPresent())
                    .toList();
            if (!numbers.isEmpty()) {
                add(
                        random,
                        Variable.behind(random, methods)
                                .filter(numbers::contains)
                                .orElseThrow(() -> Refusal.invalidInput(Finding.error(
                                                Messages.NO_PROPERTY,
                                                Labels.element(random),
                                                Labels.element(random.getElement()),
                                                random.getProperty(),
                                                String.join(
                                                        ", ",
                                                        numbers.stream()
                                                                .map(Variable::property)
                                                                .toList()))
                                        .about(random.getId()))),
                        analysis);
            }
        }
        if (scatters.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_VARIABLES);
        }
        mixing = mixing(project.getCorrelations());
    }

    double[] means() {
        return scatters.stream().mapToDouble(scatter -> scatter.mean).toArray();
    }

    /** The values of each sample of a block. */
    double[][] block(int block) {
        RandomGenerator random = new MersenneTwister(new int[] {seed, block});
        double[][] samples = new double[Math.min(BLOCK, count - block * BLOCK)][scatters.size()];
        double[] scores = new double[scatters.size()];
        for (int i = 0; i < samples.length; i++) {
            for (int k = 0; k < scores.length; k++) {
                scores[k] = Scatter.score(
                        stratified
                                ? (stratum(block * BLOCK + i, k) + random.nextDouble()) / count
                                : random.nextDouble());
                double mixed = 0;
                for (int other = 0; other <= k; other++) {
                    mixed += mixing[k][other] * scores[other];
                }
                samples[i][k] = scatters.get(k).at(mixed);
            }
        }
        return samples;
    }

    /**
     * A random permutation of the samples for each variable that needs no table: a Feistel network over the next power
     * of four, repeated until it lands inside the range.
     */
    private int stratum(int sample, int variable) {
        long mask = (1L << halfBits) - 1;
        long key = scramble((long) seed << Integer.SIZE | variable);
        long place = sample;
        do {
            long left = place >>> halfBits;
            long right = place & mask;
            for (int round = 0; round < ROUNDS; round++) {
                long next = left ^ scramble(key + (right << 3 | round)) & mask;
                left = right;
                right = next;
            }
            place = left << halfBits | right;
        } while (place >= count);
        return (int) place;
    }

    /** The finaliser of SplitMix64. */
    private static long scramble(long value) {
        long mixed = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
        return mixed ^ mixed >>> 31;
    }

    private void add(RandomVariable random, Variable variable, Analysis analysis) {
        if (scatters.stream()
                .anyMatch(other -> other.variable.equals(variable)
                        || other.variable instanceof Variable.OfElement one
                                && variable instanceof Variable.OfElement two
                                && one.id().equals(two.id())
                                && !Collections.disjoint(one.attributes(), two.attributes()))) {
            throw Refusal.invalidInput(
                    Finding.error(Messages.TWICE, variable.label()).about(random.getId()));
        }
        scatters.add(new Scatter(random, variable, variable.value(analysis).orElseThrow()));
    }

    /** The Cholesky factor of the correlation matrix. */
    private double[][] mixing(List<Correlation> correlations) {
        List<RandomVariable> sources =
                scatters.stream().map(scatter -> scatter.source).toList();
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(sources.size());
        Set<Set<RandomVariable>> pairs = new HashSet<>();
        for (Correlation pair : correlations) {
            if (pair.getFirst() == null
                    || pair.getSecond() == null
                    || pair.getFirst() == pair.getSecond()
                    || !(Math.abs(pair.getCoefficient()) < 1)
                    || !pairs.add(Set.of(pair.getFirst(), pair.getSecond()))) {
                throw Refusal.invalidInput(Finding.error(Messages.BAD_CORRELATION, Labels.element(pair))
                        .about(pair.getId()));
            }
            if (sources.contains(pair.getFirst()) && sources.contains(pair.getSecond())) {
                matrix.setEntry(
                        sources.indexOf(pair.getFirst()), sources.indexOf(pair.getSecond()), pair.getCoefficient());
                matrix.setEntry(
                        sources.indexOf(pair.getSecond()), sources.indexOf(pair.getFirst()), pair.getCoefficient());
            }
        }
        try {
            return new CholeskyDecomposition(matrix).getL().getData();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw Refusal.invalidInput(Messages.IMPOSSIBLE_CORRELATIONS);
        }
    }
}
