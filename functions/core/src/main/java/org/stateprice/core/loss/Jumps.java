package org.stateprice.core.loss;

import java.util.Arrays;

/**
 * A loss at one value of the factor: its likeliest outcome, plus an independent jump for each issuer that does the less
 * likely thing. So the survival of an issuer that will probably default is a jump down, and no chance exceeds a half.
 * A pool has a like jump for each of its names.
 */
final class Jumps {
    /** This many of the largest jumps are lumps, which are bounded one by one. */
    private static final int LUMPS = 16;

    /** At an even chance a jump's transform has zeros, by which nothing could be divided. */
    private static final double MAX_CHANCE = 0.5 - 1e-8;

    private final double[] sizes;
    private final double[] chances;
    private final double[] names;
    private final double allNames;
    private final double base;
    private final double mean;
    private final double variance;
    private final double bulkVariance;
    private final double low;
    private final double high;

    /**
     * Takes the issuers from {@code first} on.
     *
     * @param negligible the probability that may lie beyond {@link #low} or {@link #high}
     */
    Jumps(Issuers issuers, int first, double[] pds, double negligible) {
        sizes = new double[pds.length - first];
        chances = new double[sizes.length];
        names = new double[sizes.length];
        double likeliest = 0;
        double drift = 0;
        double lumpy = 0;
        double bulk = 0;
        double up = 0;
        double down = 0;
        for (int i = 0; i < sizes.length; i++) {
            double pd = pds[first + i];
            double size = issuers.size(first + i);
            names[i] = issuers.names(first + i);
            likeliest += pd > 0.5 ? names[i] * size : 0;
            sizes[i] = pd > 0.5 ? -size : size;
            chances[i] = Math.min(MAX_CHANCE, Math.min(pd, 1 - pd));
            if (chances[i] > 0) {
                drift += names[i] * chances[i] * sizes[i];
                double spread = names[i] * chances[i] * (1 - chances[i]) * size * size;
                lumpy += i < LUMPS ? spread : 0;
                bulk += i < LUMPS ? 0 : spread;
                up += names[i] * Math.max(0, sizes[i]);
                down += names[i] * Math.min(0, sizes[i]);
            }
        }
        allNames = Arrays.stream(names).sum();
        base = likeliest;
        mean = likeliest + drift;
        variance = lumpy + bulk;
        bulkVariance = bulk;
        low = Math.min(mean, Math.max(base + down, mean - reach(-1, negligible)));
        high = Math.max(mean, Math.min(base + up, mean + reach(1, negligible)));
    }

    int count() {
        return sizes.length;
    }

    double size(int jump) {
        return sizes[jump];
    }

    double chance(int jump) {
        return chances[jump];
    }

    double names(int jump) {
        return names[jump];
    }

    double allNames() {
        return allNames;
    }

    /** Returns the loss if nothing jumps. */
    double base() {
        return base;
    }

    double mean() {
        return mean;
    }

    double sd() {
        return Math.sqrt(variance);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    /** Returns how much a lattice of this step may widen the standard deviation of the loss between its lumps. */
    double blur(double step) {
        var dust = new Dust(this, step);
        double added = dust.addedVariance() * step * step;
        for (int i = 0; i < sizes.length; i++) {
            added += dust.holds(i) ? 0 : names[i] * chances[i] * step * Math.min(step / 4, Math.abs(sizes[i]));
        }
        return Math.sqrt(bulkVariance + added) - Math.sqrt(bulkVariance);
    }

    /** Chernoff's bound on the distance from the mean in one direction, with Bennett's for all but the lumps. */
    private double reach(int direction, double negligible) {
        if (variance == 0) {
            return 0;
        }
        double logOdds = -Math.log(negligible);
        double bulkSize = sizes.length > LUMPS ? Math.abs(sizes[LUMPS]) : 0;
        double least = Double.POSITIVE_INFINITY;
        // Every tilt gives a bound, and they fall to one minimum.
        for (double tilt = 0.25 / Math.max(sd(), Math.abs(sizes[0])); tilt * sd() < 1e3; tilt *= 1.5) {
            double x = tilt * bulkSize;
            double cumulant = bulkVariance == 0
                    ? 0
                    : bulkVariance * tilt * tilt * (x < 1e-4 ? 0.5 + x : (Math.expm1(x) - x) / (x * x));
            for (int i = 0; i < Math.min(LUMPS, sizes.length); i++) {
                if (chances[i] > 0) {
                    double y = direction * tilt * sizes[i];
                    double logMean = y > 0
                            ? y + Math.log(chances[i] + (1 - chances[i]) * Math.exp(-y))
                            : Math.log1p(chances[i] * Math.expm1(y));
                    cumulant += names[i] * (logMean - chances[i] * y);
                }
            }
            double bound = (cumulant + logOdds) / tilt;
            if (!(bound < least)) {
                break;
            }
            least = bound;
        }
        return least;
    }
}
