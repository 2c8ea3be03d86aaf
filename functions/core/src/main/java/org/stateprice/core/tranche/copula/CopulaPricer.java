package org.stateprice.core.tranche.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stateprice.core.PricingException;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.tranche.BaseTranches;
import org.stateprice.core.tranche.LossGivenDefault;
import org.stateprice.core.tranche.NameGroup;
import org.stateprice.core.tranche.PremiumSchedule;
import org.stateprice.core.tranche.ReferencePool;
import org.stateprice.core.tranche.Tranche;
import org.stateprice.core.tranche.TrancheLegs;
import org.stateprice.core.tranche.TrancheValue;

/**
 * Values tranches in the market's model, the one-factor Gaussian copula, on the pool's own finite number of names.
 * Losses are paid in the middle of their period, and recoveries retire the pool from the top, so 0-100% is the index. A
 * tranche must be at least 0.01% thick. Instances are immutable.
 */
public final class CopulaPricer {
    /** An expected loss this far beyond the possible is no rounding error. */
    private static final double ARBITRAGE = 1e-8;

    private final ReferencePool portfolio;

    /** Takes from 1 to {@link ReferencePool#MAX_NAMES} names, whose weights are scaled to sum to 1. */
    public CopulaPricer(List<Credit> credits, PremiumSchedule schedule, Curve curve) {
        Bounds.closed(1, ReferencePool.MAX_NAMES).check("the number of names in credits", credits.size());
        double total = Bounds.POSITIVE.check(
                "the sum of the weights in credits",
                credits.stream().mapToDouble(Credit::weight).sum());
        Map<Credit, Integer> counts = new LinkedHashMap<>();
        credits.stream().filter(credit -> credit.weight() > 0).forEach(credit -> counts.merge(credit, 1, Integer::sum));
        List<NameGroup> groups = new ArrayList<>();
        counts.forEach((credit, count) ->
                groups.add(new NameGroup(credit.weight() / total, LossGivenDefault.of(credit.recovery(), 0), count)));
        var legs = new TrancheLegs(schedule, curve);
        double[][] hazards = new double[legs.dates()][];
        Arrays.setAll(
                hazards,
                date -> counts.keySet().stream()
                        .mapToDouble(credit -> credit.hazards().cumulativeHazard(legs.time(date)))
                        .toArray());
        this.portfolio = new ReferencePool(groups, hazards, legs);
    }

    /** Returns about how much memory this pricer holds, for those who cache it. */
    public long bytes() {
        return portfolio.bytes();
    }

    /** Values tranches at one correlation, from 0 to 1, in little more time than the most senior would take alone. */
    public List<TrancheValue> values(List<Tranche> tranches, double correlation) {
        return BaseTranches.value(tranches, portfolio, new GaussianCopula(correlation));
    }

    /**
     * Values a tranche as the difference of two base tranches, each at its own correlation.
     *
     * @throws PricingException if that gives it an expected loss below 0 or above 1
     */
    public TrancheValue value(Tranche tranche, BaseCorrelations correlations) {
        TrancheValue value = value(portfolio, tranche, correlations);
        if (!(Math.min(value.expectedLoss(), value.protection()) > -ARBITRAGE
                && value.expectedLoss() < 1 + ARBITRAGE)) {
            throw new PricingException(
                    "correlation admits arbitrage: base correlations of %s at %s and %s at %s imply %s, of %s."
                            + " Use a smoother curve, or a tranche between quoted points",
                    correlations.at(tranche.attach()),
                    tranche.attach(),
                    correlations.at(tranche.detach()),
                    tranche.detach(),
                    value.expectedLoss() > 1 ? "an expected loss above the whole tranche" : "a negative expected loss",
                    value.expectedLoss() > 1
                            ? value.expectedLoss()
                            : Math.min(value.expectedLoss(), value.protection()));
        }
        return value.clamped();
    }

    /**
     * Returns the notional of the index, at its par spread, that hedges 1 of a tranche when all hazards move in
     * proportion and the correlations stay.
     *
     * @param running the tranche's premium, or empty for its par spread
     */
    public double delta(Tranche tranche, BaseCorrelations correlations, OptionalDouble running) {
        double premium = ReferencePool.premium(running, () -> value(tranche, correlations));
        return portfolio.delta(moved -> value(moved, tranche, correlations), premium);
    }

    ReferencePool portfolio() {
        return portfolio;
    }

    private static TrancheValue value(ReferencePool portfolio, Tranche tranche, BaseCorrelations correlations) {
        double[] ends = BaseTranches.ends(tranche);
        var lower = new GaussianCopula(correlations.at(ends[0]));
        var upper = new GaussianCopula(correlations.at(ends[1]));
        if (lower.equals(upper)) {
            return BaseTranches.value(List.of(tranche), portfolio, upper).get(0);
        }
        return new BaseTranches(portfolio, ends[1])
                .values(upper)
                .get(0)
                .above(new BaseTranches(portfolio, ends[0]).values(lower).get(0), tranche);
    }
}
