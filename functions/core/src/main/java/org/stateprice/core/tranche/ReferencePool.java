package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;

/** A pool on a tranche's legs: all that a price needs but the way in which its names default together. Immutable. */
public final class ReferencePool {
    public static final int MAX_NAMES = 10_000;

    /** The share by which a delta moves every hazard, each way. */
    private static final double BUMP = 1e-3;

    /** Below this expected loss a delta would be a ratio of rounding errors. */
    private static final double MIN_LOSS = 1e-7;

    /** The units in the mean name's loss, when losses are rounded. */
    private static final double UNITS_A_NAME = 4;

    private final List<NameGroup> groups;
    private final TrancheLegs legs;

    /** The cumulative hazards and the default probabilities, by date and then by group. */
    private final double[][] hazards;

    private final double[][] pds;

    public ReferencePool(List<NameGroup> groups, double[][] cumulativeHazards, TrancheLegs legs) {
        this.groups = groups;
        this.legs = legs;
        this.hazards = cumulativeHazards;
        this.pds = map(hazards, hazard -> -Math.expm1(-hazard));
    }

    public List<NameGroup> groups() {
        return groups;
    }

    /** Returns about how much memory the pool holds: two numbers for each date and group, and each date's and group's own. */
    public long bytes() {
        return 2L * Double.BYTES * hazards.length * groups.size() + 120L * (hazards.length + groups.size());
    }

    TrancheLegs legs() {
        return legs;
    }

    /** Returns each group's risk-neutral probability of default by a date. The array is shared. */
    double[] pds(int date) {
        return pds[date];
    }

    /** Returns the pool as the market's model takes it, with every recovery at its mean. */
    public ReferencePool withFixedRecoveries() {
        return new ReferencePool(
                groups.stream()
                        .map(group -> new NameGroup(
                                group.weight(),
                                new LossGivenDefault(group.loss().mean(), 0),
                                group.count()))
                        .toList(),
                hazards,
                legs);
    }

    /**
     * Returns a pool that is far quicker to value and nearly the same, if this one's losses are unequal. Each is rounded
     * to a whole number of one small unit, and its default probability is scaled to keep the expected loss. For fixed recoveries.
     */
    public Optional<ReferencePool> withRoundedLosses() {
        if (groups.stream().mapToDouble(NameGroup::meanLoss).distinct().count() == 1) {
            return Optional.empty();
        }
        double unit = NameGroup.greatestLoss(groups)
                / (UNITS_A_NAME * groups.stream().mapToInt(NameGroup::count).sum());
        double[] scales = groups.stream()
                .mapToDouble(group -> group.meanLoss() / unit)
                .map(units -> units == 0 ? 1 : Math.max(1, Math.rint(units)) / units)
                .toArray();
        List<NameGroup> rounded = IntStream.range(0, scales.length)
                .mapToObj(g -> new NameGroup(
                        groups.get(g).weight() * scales[g],
                        groups.get(g).loss(),
                        groups.get(g).count()))
                .toList();
        double[][] scaled = Arrays.stream(pds)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(g -> -Math.log1p(-Math.min(1, row[g] / scales[g])))
                        .toArray())
                .toArray(double[][]::new);
        return Optional.of(new ReferencePool(rounded, scaled, legs));
    }

    /**
     * Returns the index notional that hedges 1 of a tranche when all hazards move in proportion. The index is struck at
     * its par spread.
     */
    public double delta(Function<ReferencePool, TrancheValue> tranche, double running) {
        var up = new ReferencePool(groups, map(hazards, hazard -> hazard * (1 + BUMP)), legs);
        var down = new ReferencePool(groups, map(hazards, hazard -> hazard * (1 - BUMP)), legs);
        double spread = index().spread();
        double move = up.index().upfront(spread) - down.index().upfront(spread);
        if (!(move > MIN_LOSS * BUMP)) {
            throw new PricingException(
                    "delta has no value: at a spread of %s the index all but ignores a move in its hazards", spread);
        }
        return (tranche.apply(up).upfront(running) - tranche.apply(down).upfront(running)) / move;
    }

    /** Returns a running premium if one is given, and otherwise the par spread. */
    public static double premium(OptionalDouble running, Supplier<TrancheValue> value) {
        return running.isPresent()
                ? TrancheValue.RUNNING.check("running", running.getAsDouble())
                : value.get().spread();
    }

    /** The index has no limit on its loss, so it is the same in every model and asks nothing of one. */
    private TrancheValue index() {
        FactorModel none = (loss, probabilities) -> new double[0];
        return new BaseTranches(this, 1).values(none).get(0);
    }

    private static double[][] map(double[][] table, DoubleUnaryOperator f) {
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row).map(f).toArray())
                .toArray(double[][]::new);
    }
}
