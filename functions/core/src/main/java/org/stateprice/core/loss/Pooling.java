package org.stateprice.core.loss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.stateprice.core.numerics.Normal;

/**
 * Gathers a large book's issuers into pools of equal names, so that the work at each value of the factor does not grow with
 * the book. Issuers are pooled if they are close in pd and in correlation, and differ in size by little beside the risk of
 * the book. A pool keeps the mean and the spread of their scores, and as nearly as a whole number of names can, their sum of squared sizes.
 *
 * @param poolOf the place of each issuer's pool
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Pooling(List<Pool> pools, int[] poolOf) {
    /** A book with no more issuers than this is left as it is. */
    private static final int MAX_UNPOOLED = 2000;

    /** Where fine pools would be more than this, coarse ones are used. Their many members then scatter evenly. */
    private static final int MAX_FINE_POOLS = 500;

    private static final Widths FINE = new Widths(0.04, 0.02, 0);
    private static final Widths COARSE = new Widths(0.24, 0.12, 0.02);

    /** A pool's width in size, over the book's standard deviation: for independent names, and at most. */
    private static final double SIZE_WIDTH = 2e-3;

    private static final double MAX_SIZE_WIDTH = 0.02;

    /** The most, over the standard deviation that is left after hedges. */
    private static final double MAX_HEDGED_WIDTH = 0.1;

    /**
     * How far a pool's members may differ.
     *
     * @param score in their default score, given the factor
     * @param slope in the inverse hyperbolic sine of their slope
     * @param threshold in the quantile of their pd, even if a steep slope makes that a wider range of scores
     */
    private record Widths(double score, double slope, double threshold) {
        Cell cellOf(Pool issuer, double sizeWidth) {
            double bands = Math.abs(issuer.size()) / sizeWidth;
            // Where bands are too many to count, only equal sizes share one.
            long size = bands < 1e15 ? (long) Math.ceil(bands) : Double.doubleToLongBits(Math.abs(issuer.size()));
            double own = issuer.score().slope();
            double slopes = Math.ceil(Math.log(own + Math.sqrt(1 + own * own)) / slope);
            double width = Math.max(threshold, score / FastMath.cosh(slopes * slope));
            return new Cell(
                    size * (long) Math.signum(issuer.size()),
                    Math.round(issuer.score().threshold() / width),
                    (long) slopes);
        }
    }

    private record Cell(long size, long threshold, long slope) {}

    static Pooling of(List<Pool> issuers) {
        if (issuers.size() <= MAX_UNPOOLED) {
            return new Pooling(issuers, IntStream.range(0, issuers.size()).toArray());
        }
        double sizeWidth = sizeWidth(issuers);
        return within(issuers, FINE, sizeWidth, MAX_FINE_POOLS)
                .or(() -> within(issuers, COARSE, sizeWidth, issuers.size()))
                .orElseThrow();
    }

    private static Optional<Pooling> within(List<Pool> issuers, Widths widths, double sizeWidth, int maxPools) {
        Map<Cell, Integer> places = new HashMap<>();
        List<Sums> sums = new ArrayList<>();
        int[] poolOf = new int[issuers.size()];
        for (int i = 0; i < poolOf.length; i++) {
            Pool issuer = issuers.get(i);
            poolOf[i] = places.computeIfAbsent(widths.cellOf(issuer, sizeWidth), unseen -> sums.size());
            if (poolOf[i] == maxPools) {
                return Optional.empty();
            }
            if (poolOf[i] == sums.size()) {
                sums.add(new Sums(issuer));
            }
            sums.get(poolOf[i]).add(issuer);
        }
        return Optional.of(new Pooling(sums.stream().map(Sums::pool).toList(), poolOf));
    }

    /**
     * The more of the risk is systematic, the less it matters how sizes differ. That risk is taken gross, to first order, and with
     * the largest issuers cut down, since a quantile may lie far below their losses.
     */
    private static double sizeWidth(List<Pool> issuers) {
        double[] sizes = issuers.stream()
                .mapToDouble(issuer -> Math.abs(issuer.size()))
                .sorted()
                .toArray();
        double cap = sizes[sizes.length - MAX_UNPOOLED / 2];
        double systematic = 0;
        double net = 0;
        double own = 0;
        for (int i = 0; i < sizes.length; i++) {
            Pool issuer = issuers.get(i);
            double size = Math.min(cap, Math.abs(issuer.size()));
            double slope = issuer.score().slope();
            double loading = issuer.names()
                    * size
                    * Normal.density(issuer.score().threshold())
                    * slope
                    / Math.sqrt(1 + slope * slope);
            systematic += loading;
            net += Math.copySign(loading, issuer.size());
            own += issuer.names() * size * size * issuer.pd() * (1 - issuer.pd());
        }
        double sd = Math.sqrt(systematic * systematic + own);
        double hedged = MAX_HEDGED_WIDTH * Math.sqrt(net * net + own);
        return own > 0 ? Math.min(hedged, sd * Math.min(MAX_SIZE_WIDTH, SIZE_WIDTH * sd / Math.sqrt(own))) : 0;
    }

    /** Sums are of differences from the first issuer, so that a pool of equal ones is exactly like them. */
    private static final class Sums {
        private final Pool first;
        private double amount;
        private double squares;
        private double pdGap;
        private double interceptGap;
        private double slopeGap;
        private double interceptSquares;
        private double products;
        private double slopeSquares;

        Sums(Pool first) {
            this.first = first;
        }

        void add(Pool issuer) {
            double ratio = first.size() == 0 ? 1 : issuer.size() / first.size();
            double weight = issuer.names() * ratio;
            amount += weight;
            squares += weight * ratio;
            pdGap += weight * (issuer.pd() - first.pd());
            if (!issuer.score().equals(first.score())) {
                double intercept = issuer.score().intercept() - first.score().intercept();
                double slope = issuer.score().slope() - first.score().slope();
                interceptGap += weight * intercept;
                slopeGap += weight * slope;
                interceptSquares += weight * intercept * intercept;
                products += weight * intercept * slope;
                slopeSquares += weight * slope * slope;
            }
        }

        Pool pool() {
            double names = Math.max(1, Math.rint(amount * amount / squares));
            double intercept = interceptGap / amount;
            double slope = slopeGap / amount;
            var score = new PoolScore(
                    first.score().intercept() + intercept,
                    first.score().slope() + slope,
                    interceptSquares / amount - intercept * intercept,
                    products / amount - intercept * slope,
                    slopeSquares / amount - slope * slope);
            return new Pool(first.size() * (amount / names), names, first.pd() + pdGap / amount, score);
        }
    }
}
