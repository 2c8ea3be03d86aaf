package org.stateprice.core.book;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stateprice.core.TimeLimit;

/**
 * The distribution of a sum of {@link Jumps} on a lattice, from its discrete Fourier transform. A jump that falls between
 * two points is shared between them, keeping its mean.
 *
 * <p>With many likely jumps the transform vanishes at all but a few frequencies, and is multiplied out at those. An
 * unlikely jump has a short series for the logarithm of its transform, and one FFT sums all such series. Each jump goes
 * the cheaper way, so the cost is never the jumps times the points.
 */
final class JumpSum {
    /** A product at one frequency costs about as much as this many terms of a series. */
    private static final int TERMS_A_PRODUCT = 2;

    /** For each number of points, the real and imaginary parts of the roots of unity, in turn. */
    private static final Map<Integer, double[]> ROOTS = new ConcurrentHashMap<>();

    @FunctionalInterface
    private interface Term {
        void accept(int power, int point, double coefficient);
    }

    private final Jumps jumps;
    private final double step;
    private final int points;
    private final int mask;
    private final int firstPoint;
    private final double[] roots;
    private final double logTolerance;

    /** The frequencies, up to half of the points, at which the transform is not negligible. */
    private final int[] live;

    private final double[] real;
    private final double[] imaginary;

    /** Sums on a lattice of {@code points}, a power of 2, which must span the jumps' range. */
    JumpSum(Jumps jumps, double step, int points, double negligible) {
        this.jumps = jumps;
        this.step = step;
        this.points = points;
        this.mask = points - 1;
        this.firstPoint = (int) Math.ceil((0.5 * (jumps.low() + jumps.high()) - jumps.base()) / step - 0.5 * points);
        this.roots = ROOTS.computeIfAbsent(points, JumpSum::rootsOfUnity);
        this.logTolerance = Math.log(negligible / (1 + jumps.count()));
        this.live = liveFrequencies();
        this.real = new double[live.length];
        this.imaginary = new double[live.length];
        transform();
    }

    /** Returns the loss at a point, counted from the lowest. */
    double loss(int point) {
        return jumps.base() + (firstPoint + point) * step;
    }

    /** Returns the probability of each point, from the lowest. */
    double[] probabilities() {
        double[] wrapped = sumOverFrequencies(real, imaginary, TransformType.INVERSE);
        double[] ordered = new double[points];
        for (int k = 0; k < points; k++) {
            ordered[k] = wrapped[(firstPoint + k) & mask];
        }
        return ordered;
    }

    /** Returns for each jump the mean of a function of the loss, taken as 0 without that jump. Last is its plain mean. */
    double[] meansWithEachJump(DoubleUnaryOperator function) {
        double[][] values = new double[2][points];
        for (int k = 0; k < points; k++) {
            values[0][(firstPoint + k) & mask] = function.applyAsDouble(loss(k)) / points;
        }
        fft(values, TransformType.FORWARD);
        double[] re = new double[live.length];
        double[] im = new double[live.length];
        for (int j = 0; j < live.length; j++) {
            re[j] = real[j] * values[0][live[j]] + imaginary[j] * values[1][live[j]];
            im[j] = imaginary[j] * values[0][live[j]] - real[j] * values[1][live[j]];
        }
        // The mean of the function when the loss is raised by each number of steps.
        double[] raised = sumOverFrequencies(re, im, TransformType.FORWARD);
        double[] means = new double[jumps.count() + 1];
        means[jumps.count()] = raised[0];
        for (int i = 0; i < jumps.count(); i++) {
            int jump = i;
            if (!expand(jump, (power, point, coefficient) -> means[jump] += coefficient * raised[point])) {
                means[jump] = meanWithJump(jump, re, im);
            }
        }
        return means;
    }

    /** A jump's transform, 1 - p + p z, is at most exp(-p (1 - p) (1 - Re z)) in size. */
    private int[] liveFrequencies() {
        double[][] rates = new double[2][points];
        double total = 0;
        for (int i = 0; i < jumps.count(); i++) {
            double rate = jumps.chance(i) * (1 - jumps.chance(i));
            double share = share(i);
            rates[0][below(i) & mask] += rate * (1 - share);
            rates[0][(below(i) + 1) & mask] += rate * share;
            total += rate;
        }
        if (2 * total < -logTolerance) {
            return IntStream.rangeClosed(0, points / 2).toArray();
        }
        fft(rates, TransformType.FORWARD);
        return IntStream.rangeClosed(0, points / 2)
                .filter(frequency -> rates[0][frequency] - rates[0][0] > logTolerance)
                .toArray();
    }

    private void transform() {
        double[][] logarithm = new double[2][points];
        double[] series = logarithm[0];
        boolean[] expanded = new boolean[jumps.count()];
        for (int i = 0; i < expanded.length; i++) {
            expanded[i] = expand(i, (power, point, coefficient) -> series[point] += coefficient / power);
        }
        fft(logarithm, TransformType.FORWARD);
        for (int j = 0; j < live.length; j++) {
            double modulus = Math.exp(logarithm[0][live[j]] - logarithm[0][0]);
            real[j] = modulus * Math.cos(logarithm[1][live[j]]);
            imaginary[j] = modulus * Math.sin(logarithm[1][live[j]]);
        }
        for (int i = 0; i < expanded.length; i++) {
            if (!expanded[i]) {
                multiplyBy(i);
            }
        }
    }

    /**
     * Visits the terms of -Σ (-odds × z)^power, where z is the transform of the jump's size, unless there are so many that
     * products are cheaper. This sum is p z / (1 - p + p z); with each term over its power, it is ln(1 + odds × z).
     */
    private boolean expand(int jump, Term term) {
        double chance = jumps.chance(jump);
        if (chance == 0) {
            return true;
        }
        double odds = chance / (1 - chance);
        double share = share(jump);
        double powers = Math.max(1, Math.floor(logTolerance / Math.log(odds)));
        if (powers * (share == 0 ? 1 : (powers + 3) / 2) > TERMS_A_PRODUCT * live.length) {
            return false;
        }
        int below = below(jump);
        double[] row = new double[share == 0 ? 1 : (int) powers + 1];
        row[0] = -1;
        for (int power = 1; power <= powers; power++) {
            for (int k = Math.min(power, row.length - 1); k >= 0; k--) {
                row[k] = -odds * ((1 - share) * row[k] + (k > 0 ? share * row[k - 1] : 0));
                term.accept(power, (power * below + k) & mask, row[k]);
            }
        }
        return true;
    }

    private void multiplyBy(int jump) {
        double chance = jumps.chance(jump);
        double more = chance * share(jump);
        double less = chance - more;
        int below = below(jump);
        for (int j = 0; j < live.length; j++) {
            int a = 2 * ((live[j] * below) & mask);
            int b = 2 * ((live[j] * (below + 1)) & mask);
            double re = 1 - chance + less * roots[a] + more * roots[b];
            double im = less * roots[a + 1] + more * roots[b + 1];
            double before = real[j];
            real[j] = before * re - imaginary[j] * im;
            imaginary[j] = before * im + imaginary[j] * re;
        }
    }

    /** Sums a spectrum times p z / (1 - p + p z), which keeps the outcomes that have the jump. */
    private double meanWithJump(int jump, double[] spectrumRe, double[] spectrumIm) {
        double chance = jumps.chance(jump);
        double more = chance * share(jump);
        double less = chance - more;
        int below = below(jump);
        double sum = 0;
        for (int j = 0; j < live.length; j++) {
            int a = 2 * ((live[j] * below) & mask);
            int b = 2 * ((live[j] * (below + 1)) & mask);
            double re = less * roots[a] + more * roots[b];
            double im = less * roots[a + 1] + more * roots[b + 1];
            double whole = 1 - chance + re;
            double part = (spectrumRe[j] * (re * whole + im * im) - spectrumIm[j] * im * (1 - chance))
                    / (whole * whole + im * im);
            sum += live[j] == 0 || 2 * live[j] == points ? part : 2 * part;
        }
        return sum;
    }

    /** Transforms the spectrum of a real sequence, given at the live frequencies. */
    private double[] sumOverFrequencies(double[] re, double[] im, TransformType direction) {
        double[][] spectrum = new double[2][points];
        for (int j = 0; j < live.length; j++) {
            spectrum[0][-live[j] & mask] = re[j];
            spectrum[1][-live[j] & mask] = -im[j];
            spectrum[0][live[j]] = re[j];
            spectrum[1][live[j]] = im[j];
        }
        fft(spectrum, direction);
        return spectrum[0];
    }

    /** Returns the whole steps in a jump, around the lattice. */
    private int below(int jump) {
        return (int) ((long) Math.floor(jumps.size(jump) / step) & mask);
    }

    /** Returns the share of a jump that goes one step further. */
    private double share(int jump) {
        double steps = jumps.size(jump) / step;
        return steps - Math.floor(steps);
    }

    private static void fft(double[][] parts, TransformType direction) {
        TimeLimit.check();
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, direction);
    }

    private static double[] rootsOfUnity(int points) {
        double[] roots = new double[2 * points];
        for (int k = 0; k < points; k++) {
            roots[2 * k] = Math.cos(2 * Math.PI * k / points);
            roots[2 * k + 1] = -Math.sin(2 * Math.PI * k / points);
        }
        return roots;
    }
}
