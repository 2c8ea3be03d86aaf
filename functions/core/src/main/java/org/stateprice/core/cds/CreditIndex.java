package org.stateprice.core.cds;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stateprice.core.PricingException;
import org.stateprice.core.credit.HazardCurve;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Roots;
import org.stateprice.core.runtime.TimeLimit;

/** An index such as CDX or iTraxx, valued as the sum of its parts: the same contract on each of its names. */
public final class CreditIndex {
    private static final double MAX_HAZARD_FACTOR = 1e6;

    /** An upfront this far below that of no hazard is rounding. */
    private static final double NEGLIGIBLE = 1e-14;

    private final DefaultSwap swap;
    private final List<Constituent> names;
    private final Curve curve;
    private final double recovery;
    private final double totalWeight;

    /** The swap, cut for each name's hazards. Names with the same knots share one. */
    private final List<HazardLegs> cuts;

    /**
     * One name of an index.
     *
     * @param weight in any unit, as only its share of the total counts
     */
    public record Constituent(HazardCurve hazards, double recovery, double weight) {
        public Constituent {
            Bounds.PROBABILITY.check("recovery", recovery);
            Bounds.NON_NEGATIVE.check("weight", weight);
        }
    }

    /**
     * Creates the index.
     *
     * @param recovery that of the index's own quotes, which need not be the names'
     */
    public CreditIndex(DefaultSwap swap, List<Constituent> names, Curve curve, double recovery) {
        this.swap = swap;
        this.names = List.copyOf(names);
        this.curve = curve;
        this.recovery = SwapQuote.checkRecovery(recovery);
        totalWeight = Bounds.POSITIVE.check(
                "the sum of the weights",
                names.stream().mapToDouble(Constituent::weight).sum());
        Map<DoubleBuffer, HazardLegs> byKnots = new HashMap<>();
        cuts = names.stream()
                .map(name -> byKnots.computeIfAbsent(
                        DoubleBuffer.wrap(name.hazards().knots()), knots -> new HazardLegs(swap, curve, knots.array())))
                .toList();
    }

    /** Returns the intrinsic upfront: the weighted mean of the names' clean upfronts, at the index's coupon. */
    public double upfront() {
        return upfront(1);
    }

    /** Returns the intrinsic spread: the quoted spread of the intrinsic upfront. */
    public double spread() {
        return QuotedSwap.atUpfront(swap, upfront(), curve, recovery).spread();
    }

    /**
     * Returns the one factor on every name's hazards at which the names are worth what the index is.
     *
     * @param quote the index's quoted spread
     */
    public double hazardFactor(double quote) {
        SwapQuote.checkSpread("quote", quote);
        double target =
                QuotedSwap.atSpread(swap, quote, curve, recovery).value().upfront();
        if (target <= upfront(0) + NEGLIGIBLE) {
            return 0;
        }
        return Roots.ofIncreasing(factor -> upfront(factor) - target, 1, 0.125, 0, MAX_HAZARD_FACTOR)
                .orElseThrow(() -> new PricingException(
                        "no factor on the hazards matches a spread of %s: its upfront is %s, and theirs reaches only %s",
                        quote, target, upfront(MAX_HAZARD_FACTOR)));
    }

    private double upfront(double factor) {
        double sum = 0;
        for (int i = 0; i < names.size(); i++) {
            TimeLimit.check();
            Constituent name = names.get(i);
            Legs legs = cuts.get(i).at(name.hazards().scaled(factor));
            sum += name.weight() / totalWeight * legs.upfront(swap.coupon(), name.recovery());
        }
        return sum;
    }
}
