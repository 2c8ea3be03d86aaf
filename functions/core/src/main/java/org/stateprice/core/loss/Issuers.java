package org.stateprice.core.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Ranking;
import org.stateprice.core.numerics.factor.Scores;

/**
 * A book's issuers and pools, largest name first. A size is one name's net loss on default in {@link #unit}s, or 0 if its
 * fate is certain.
 */
final class Issuers {
    /** Numbers this close, relatively, differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    /** A unit that goes into the largest loss more often than this is too fine for a lattice. */
    private static final int MAX_UNITS = 1 << 15;

    /** The rank of each position's issuer or pool. */
    private final int[] ranks;

    private final double[] sizes;
    private final double[] names;
    private final double[] pds;
    private final PoolScore[] scores;
    private final double unit;
    private final boolean whole;
    private final double certainLoss;

    Issuers(List<Exposure> positions) {
        int[] issuerOf = new int[positions.size()];
        Pooling pooling = Pooling.of(net(positions, issuerOf));
        List<Pool> unsorted = pooling.pools();
        int[] order = Ranking.ascending(
                unsorted.stream().mapToDouble(pool -> -Math.abs(pool.size())).toArray());
        int[] rankOfPool = new int[order.length];
        IntStream.range(0, order.length).forEach(rank -> rankOfPool[order[rank]] = rank);
        ranks = Arrays.stream(issuerOf)
                .map(issuer -> rankOfPool[pooling.poolOf()[issuer]])
                .toArray();
        List<Pool> pools = Arrays.stream(order).mapToObj(unsorted::get).toList();
        double[] losses = pools.stream().mapToDouble(Pool::size).toArray();
        double common = commonUnit(losses);
        whole = common > 0;
        unit = whole ? common : Math.abs(losses[0]);
        sizes = Arrays.stream(losses)
                .map(loss -> whole ? Math.rint(loss / unit) : loss / unit)
                .toArray();
        certainLoss = positions.stream()
                .filter(position -> position.pd() == 1)
                .mapToDouble(Exposure::lossOnDefault)
                .sum();
        names = pools.stream().mapToDouble(Pool::names).toArray();
        pds = pools.stream().mapToDouble(Pool::pd).toArray();
        scores = pools.stream().map(Pool::score).toArray(PoolScore[]::new);
    }

    /** Nets the positions of each issuer, and fills in which issuer each position has. */
    private static List<Pool> net(List<Exposure> positions, int[] issuerOf) {
        Map<Integer, Integer> places = new HashMap<>(2 * positions.size());
        List<Exposure> firsts = new ArrayList<>();
        double[] losses = new double[positions.size()];
        for (int row = 0; row < issuerOf.length; row++) {
            Exposure position = positions.get(row);
            issuerOf[row] = places.computeIfAbsent(position.issuer(), unseen -> firsts.size());
            if (issuerOf[row] == firsts.size()) {
                firsts.add(position);
            }
            checkAlike(firsts.get(issuerOf[row]), position);
            losses[issuerOf[row]] += position.lossOnDefault();
        }
        return IntStream.range(0, firsts.size())
                .mapToObj(i -> Pool.of(firsts.get(i), losses[i]))
                .toList();
    }

    private static void checkAlike(Exposure first, Exposure other) {
        if (first.pd() != other.pd() || first.correlation() != other.correlation()) {
            throw new PricingException(
                    "positions of issuer %s must have one pd and one correlation, but have %s and %s, and %s and %s",
                    first.issuer(), first.pd(), first.correlation(), other.pd(), other.correlation());
        }
        if (first.names() != other.names()) {
            throw new PricingException(
                    "positions of issuer %s must have one number of names, but have %s and %s",
                    first.issuer(), first.names(), other.names());
        }
    }

    int count() {
        return sizes.length;
    }

    int rankOf(int position) {
        return ranks[position];
    }

    double names(int issuer) {
        return names[issuer];
    }

    /** Returns the loss, in units, if all of a pool's names default. */
    double total(int issuer) {
        return names[issuer] * sizes[issuer];
    }

    PoolScore score(int issuer) {
        return scores[issuer];
    }

    double size(int issuer) {
        return sizes[issuer];
    }

    double pd(int issuer) {
        return pds[issuer];
    }

    double unit() {
        return unit;
    }

    /** Whether every size is a whole number. */
    boolean areWhole() {
        return whole;
    }

    /** Returns the loss, in money, on issuers that are sure to default. */
    double certainLoss() {
        return certainLoss;
    }

    /** Returns the least possible loss, in units: that when only hedges default. */
    double leastLoss() {
        return IntStream.range(0, count())
                .mapToDouble(this::total)
                .filter(loss -> loss < 0)
                .sum();
    }

    double greatestLoss() {
        return IntStream.range(0, count())
                .mapToDouble(this::total)
                .filter(loss -> loss > 0)
                .sum();
    }

    /** Returns, in ascending order, the values of the factor at which a perfectly correlated issuer defaults. */
    double[] steps() {
        return Arrays.stream(scores)
                .filter(PoolScore::isStep)
                .mapToDouble(score -> score.intercept() / score.slope())
                .sorted()
                .toArray();
    }

    /** Returns each issuer's probability of default at a value of the factor. */
    double[] pdsAt(double factor) {
        double[] given = new double[pds.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = scores[i].slope() == 0 ? pds[i] : Scores.cdf(scores[i].at(factor));
        }
        return given;
    }

    /** Returns the greatest amount that goes into every loss, or 0 if there is none of any use. */
    private static double commonUnit(double[] losses) {
        double largest = Math.abs(losses[0]);
        if (largest == 0) {
            return 1;
        }
        for (int parts = 1; parts <= MAX_UNITS; parts++) {
            double unit = largest / parts;
            int i = 0;
            while (i < losses.length && isWhole(losses[i] / unit)) {
                i++;
            }
            if (i == losses.length) {
                return unit;
            }
        }
        return 0;
    }

    private static boolean isWhole(double units) {
        return Math.abs(units - Math.rint(units)) <= ROUNDING * Math.abs(units);
    }
}
