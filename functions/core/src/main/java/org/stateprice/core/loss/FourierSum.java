package org.stateprice.core.loss;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The sum of many jumps on a lattice, from its discrete Fourier transform.
 *
 * <p>With many likely jumps the transform vanishes at all but a few frequencies, and is multiplied out at those. An
 * unlikely jump has a short series for the logarithm of its transform, and one FFT sums all such series. Each jump goes
 * the cheaper way, so the cost is never the jumps times the points.
 */
final class FourierSum implements JumpSum {
    /** A product at one frequency costs about as much as this many terms of a series. */
    private static final int TERMS_A_PRODUCT = 2;

    /** The same for a pool, whose factor is raised to a power. */
    private static final int TERMS_A_POWER = 30;

    @FunctionalInterface
    private interface Term {
        void accept(int power, int point, double coefficient);
    }

    private final Jumps jumps;
    private final Lattice lattice;
    private final Dust dust;
    private final int points;
    private final int mask;
    private final double[] roots;
    private final double logTolerance;

    /** The frequencies, up to half of the points, at which the transform is not negligible. */
    private final int[] live;

    private final double[] real;
    private final double[] imaginary;

    FourierSum(Lattice lattice, double negligible) {
        this.lattice = lattice;
        this.jumps = lattice.jumps();
        this.dust = new Dust(jumps, lattice.step());
        this.points = lattice.points();
        this.mask = points - 1;
        this.roots = RealTransform.roots(points);
        this.logTolerance = Math.log(negligible / (1 + jumps.allNames()));
        this.live = liveFrequencies();
        this.real = new double[live.length];
        this.imaginary = new double[live.length];
        transform();
    }

    @Override
    public double loss(int outcome) {
        return lattice.loss(outcome);
    }

    @Override
    public double[] probabilities() {
        double[] wrapped = invert(real, imaginary);
        double[] ordered = new double[points];
        for (int k = 0; k < points; k++) {
            ordered[k] = wrapped[lattice.wrap(lattice.first() + k)];
        }
        return ordered;
    }

    @Override
    public double[] meansWithEachJump(DoubleUnaryOperator function) {
        double[] atPoints = new double[points];
        for (int k = 0; k < points; k++) {
            atPoints[lattice.wrap(lattice.first() + k)] = function.applyAsDouble(loss(k)) / points;
        }
        double[][] values = RealTransform.forward(atPoints);
        double[] re = new double[live.length];
        double[] im = new double[live.length];
        for (int j = 0; j < live.length; j++) {
            re[j] = real[j] * values[0][live[j]] + imaginary[j] * values[1][live[j]];
            im[j] = imaginary[j] * values[0][live[j]] - real[j] * values[1][live[j]];
        }
        // The mean of the function, over the points, when the loss is lowered by each number of steps.
        double[] lowered = invert(re, im);
        double[] means = new double[jumps.count() + 1];
        means[jumps.count()] = points * lowered[0];
        for (int i = 0; i < jumps.count(); i++) {
            int jump = i;
            if (!expand(
                    jump,
                    (power, point, coefficient) -> means[jump] += coefficient * points * lowered[-point & mask])) {
                means[jump] = meanWithJump(jump, re, im);
            }
        }
        return means;
    }

    /** A jump's transform, 1 - p + p z, is at most exp(-p (1 - p) (1 - Re z)) in size. */
    private int[] liveFrequencies() {
        double[] rates = new double[points];
        // The transform of dust falls at least as fast as that of whole steps with the same variance.
        double total = dust.variance();
        rates[1] = total;
        for (int i = 0; i < jumps.count(); i++) {
            if (!dust.holds(i)) {
                double rate = jumps.names(i) * jumps.chance(i) * (1 - jumps.chance(i));
                double share = lattice.share(i);
                rates[below(i) & mask] += rate * (1 - share);
                rates[(below(i) + 1) & mask] += rate * share;
                total += rate;
            }
        }
        if (2 * total < -logTolerance) {
            return IntStream.rangeClosed(0, points / 2).toArray();
        }
        double[] spectrum = RealTransform.forward(rates)[0];
        return IntStream.rangeClosed(0, points / 2)
                .filter(frequency -> spectrum[frequency] - spectrum[0] > logTolerance)
                .toArray();
    }

    private void transform() {
        double[] series = new double[points];
        boolean[] inLogarithm = new boolean[jumps.count()];
        for (int i = 0; i < inLogarithm.length; i++) {
            double names = jumps.names(i);
            inLogarithm[i] = dust.holds(i)
                    || expand(i, (power, point, coefficient) -> series[point] += names * coefficient / power);
        }
        double[][] logarithm = RealTransform.forward(series);
        double[] frequencies = new double[live.length];
        for (int j = 0; j < live.length; j++) {
            frequencies[j] = 2 * Math.PI * live[j] / points;
            real[j] = logarithm[0][live[j]] - logarithm[0][0];
            imaginary[j] = logarithm[1][live[j]];
        }
        dust.addLogTransform(frequencies, real, imaginary);
        for (int j = 0; j < live.length; j++) {
            double modulus = Math.exp(real[j]);
            real[j] = modulus * Math.cos(imaginary[j]);
            imaginary[j] = modulus * Math.sin(imaginary[j]);
        }
        for (int i = 0; i < inLogarithm.length; i++) {
            if (!inLogarithm[i]) {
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
        double share = lattice.share(jump);
        double powers = Math.max(1, Math.floor(logTolerance / Math.log(odds)));
        if (powers * (share == 0 ? 1 : (powers + 3) / 2)
                > (jumps.names(jump) > 1 ? TERMS_A_POWER : TERMS_A_PRODUCT) * live.length) {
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
        double more = chance * lattice.share(jump);
        double less = chance - more;
        int below = below(jump);
        for (int j = 0; j < live.length; j++) {
            int a = 2 * ((live[j] * below) & mask);
            int b = 2 * ((live[j] * (below + 1)) & mask);
            double re = less * (roots[a] - 1) + more * (roots[b] - 1);
            double im = less * roots[a + 1] + more * roots[b + 1];
            if (jumps.names(jump) == 1) {
                multiply(j, 1 + re, im);
            } else {
                multiplyByPower(j, re, im, jumps.names(jump));
            }
        }
    }

    /** Multiplies the transform at a live frequency by (1 + re + i im)^power. */
    private void multiplyByPower(int j, double re, double im, double power) {
        double modulus = Math.exp(0.5 * power * Math.log1p(Math.max(-1, re * (2 + re) + im * im)));
        double angle = power * FastMath.atan2(im, 1 + re);
        multiply(j, modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    private void multiply(int j, double re, double im) {
        double before = real[j];
        real[j] = before * re - imaginary[j] * im;
        imaginary[j] = before * im + imaginary[j] * re;
    }

    /** Sums a spectrum times p z / (1 - p + p z), which keeps the outcomes that have the jump. */
    private double meanWithJump(int jump, double[] spectrumRe, double[] spectrumIm) {
        double chance = jumps.chance(jump);
        double more = chance * lattice.share(jump);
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

    /** Returns the real sequence that has this spectrum at the live frequencies. */
    private double[] invert(double[] re, double[] im) {
        double[][] spectrum = new double[2][points / 2 + 1];
        for (int j = 0; j < live.length; j++) {
            spectrum[0][live[j]] = re[j];
            spectrum[1][live[j]] = im[j];
        }
        return RealTransform.inverse(spectrum);
    }

    /** Returns the whole steps in a jump, around the lattice. */
    private int below(int jump) {
        return lattice.wrap(lattice.steps(jump));
    }
}
