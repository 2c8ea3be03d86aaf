package org.stateprice.core.tranche.stateprice;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stateprice.core.credit.HazardCurve;
import org.stateprice.core.smile.MarketLaw;
import org.stateprice.core.smile.Outcome;
import org.stateprice.core.smile.StatePrices;
import org.stateprice.core.tranche.BaseTranches;
import org.stateprice.core.tranche.PremiumSchedule;
import org.stateprice.core.tranche.ReferencePool;
import org.stateprice.core.tranche.Tranche;
import org.stateprice.core.tranche.TrancheLegs;
import org.stateprice.core.tranche.TrancheValue;
import org.stateprice.core.tranche.copula.ImpliedCorrelation;

/**
 * Values tranches with running premiums at the state prices of index options, on the legs of {@link CopulaPricer}.
 *
 * <p>This goes beyond Coval, Jurek and Stafford (2007), who have one horizon. Their states and prices are kept. At an
 * earlier date each name's default score is lower by the one amount that gives it the right risk-neutral probability of
 * default. So losses never fall with time, and at maturity they are the paper's. With a flat smile and fixed recoveries
 * this is the Gaussian copula. Instances are immutable.
 */
public final class StatePricePricer {
    private final PoolModel pool;
    private final MarketLaw law;
    private final ReferencePool portfolio;

    /**
     * Creates the pricer.
     *
     * @param schedule it must end at the maturity of the state prices
     * @param shape each name's hazard is a multiple of this, so its level does not matter
     */
    public StatePricePricer(Pool pool, StatePrices prices, PremiumSchedule schedule, HazardCurve shape) {
        this.pool = new PoolModel(pool, prices.horizon());
        this.law = prices.law();
        TrancheLegs legs = TrancheLegs.of(schedule, prices);
        double[] toMaturity = this.pool.groups().stream()
                .mapToDouble(group -> cumulativeHazard(group.score().expectation(law)))
                .toArray();
        double[][] hazards = Arrays.stream(legs.profile(shape))
                .mapToObj(share ->
                        Arrays.stream(toMaturity).map(whole -> share * whole).toArray())
                .toArray(double[][]::new);
        this.portfolio = new ReferencePool(this.pool.nameGroups(), hazards, legs);
    }

    public TrancheValue value(Tranche tranche) {
        return value(portfolio, tranche);
    }

    /** Returns about how much memory this pricer holds, for those who cache it. */
    public long bytes() {
        return portfolio.bytes();
    }

    /**
     * Returns the notional of the index, at its par spread, that hedges 1 of a tranche when all hazards move in
     * proportion, while the smile and each name's dependence on the market stay.
     *
     * @param running the tranche's premium, or empty for its par spread
     */
    public double delta(Tranche tranche, OptionalDouble running) {
        return portfolio.delta(moved -> value(moved, tranche), ReferencePool.premium(running, () -> value(tranche)));
    }

    /**
     * Returns the correlation at which the Gaussian copula, on the same names with their mean recoveries, gives the
     * tranche from 0 to a detachment the value that it has here.
     *
     * @param running the premium at which the values are compared, or empty for that tranche's par spread
     * @throws PricingException if no correlation does, or if the value does not depend on it
     */
    public double baseCorrelation(double detach, OptionalDouble running) {
        var base = new Tranche(0, detach);
        TrancheValue value = value(base);
        double premium = ReferencePool.premium(running, () -> value);
        return ImpliedCorrelation.ofModel(portfolio.withFixedRecoveries(), base, value.upfront(premium), premium);
    }

    private TrancheValue value(ReferencePool names, Tranche tranche) {
        return BaseTranches.value(List.of(tranche), names, new MarketFactorModel(pool, law))
                .get(0);
    }

    private static double cumulativeHazard(Outcome fate) {
        return fate.loss() < 0.5 ? -Math.log1p(-fate.loss()) : -Math.log(Math.max(Double.MIN_NORMAL, fate.payoff()));
    }
}
