package org.stateprice.core.tranche.copula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.stateprice.core.PricingException;
import org.stateprice.core.tranche.BaseTranches;
import org.stateprice.core.tranche.LimitedLoss;
import org.stateprice.core.tranche.NameGroup;
import org.stateprice.core.tranche.ReferencePool;
import org.stateprice.core.tranche.Tranche;
import org.stateprice.core.tranche.TrancheValue;

/** The correlations, from 0 to 0.999, at which the Gaussian copula matches tranche quotes. */
public final class ImpliedCorrelation {
    private ImpliedCorrelation() {}

    /**
     * Base correlations, as far up the capital structure as they exist.
     *
     * @param correlations one for each quote from the first, up to any that has none
     * @param failure why the next quote has none, with the range that a correlation could reach
     */
    public record Bootstrap(List<Double> correlations, Optional<String> failure) {
        public Bootstrap {
            correlations = List.copyOf(correlations);
        }
    }

    /**
     * Finds each quote's base correlation in turn. Both legs of a tranche are those of the base tranche up to its
     * detachment, less those of the one below at the correlation already found.
     *
     * @param quotes of tranches that follow one another from 0
     */
    public static Bootstrap base(CopulaPricer pricer, List<TrancheQuote> quotes) {
        for (int i = 0; i < quotes.size(); i++) {
            double reached = i == 0 ? 0 : quotes.get(i - 1).tranche().detach();
            if (quotes.get(i).tranche().attach() != reached) {
                throw new PricingException(
                        "quotes must follow one another from 0, but one attaches at %s and not at %s",
                        quotes.get(i).tranche().attach(), reached);
            }
        }
        Optional<ReferencePool> rounded = pricer.portfolio().withRoundedLosses();
        List<Double> found = new ArrayList<>();
        TrancheValue below = TrancheValue.NOTHING;
        for (TrancheQuote quote : quotes) {
            Tranche tranche = quote.tranche();
            TrancheValue lower = below;
            try {
                BaseTranche base = baseTranche(pricer.portfolio(), tranche.detach());
                var search = new CorrelationSearch(
                        tranche,
                        quote.upfront(),
                        quote.running(),
                        rho -> base.at(rho).above(lower, tranche));
                OptionalDouble root = rounded.map(pool -> new BaseTranche(pool, tranche.detach()))
                        .map(rough -> search.fallingFrom(rho -> rough.at(rho).above(lower, tranche)))
                        .orElseGet(search::falling);
                double correlation = root.orElseThrow(() -> search.unattainable("base", "its quote"));
                found.add(correlation);
                below = base.atRoot(correlation);
            } catch (PricingException none) {
                return new Bootstrap(found, Optional.of(String.valueOf(none.getMessage())));
            }
        }
        return new Bootstrap(found, Optional.empty());
    }

    /**
     * Returns, in ascending order, the correlations that match a quote when used at both ends of its tranche. A
     * mezzanine tranche can have two.
     *
     * @throws PricingException if there is none, with the range that a correlation could reach
     */
    public static List<Double> compound(CopulaPricer pricer, TrancheQuote quote) {
        Tranche tranche = quote.tranche();
        var search = new CorrelationSearch(
                tranche, quote.upfront(), quote.running(), atOneCorrelation(pricer.portfolio(), tranche));
        List<Double> roots = pricer.portfolio()
                .withRoundedLosses()
                .map(rounded -> search.allFrom(atOneCorrelation(rounded, tranche)))
                .orElseGet(search::all);
        if (roots.isEmpty()) {
            throw search.unattainable("compound", "its quote");
        }
        return roots;
    }

    /** Returns the base correlation of another model's price for a base tranche. */
    public static double ofModel(ReferencePool portfolio, Tranche tranche, double upfront, double running) {
        BaseTranche base = baseTranche(portfolio, tranche.detach());
        var search = new CorrelationSearch(
                tranche, upfront, running, rho -> base.at(rho).above(TrancheValue.NOTHING, tranche));
        return search.falling().orElseThrow(() -> search.unattainable("base", "the model"));
    }

    private static DoubleFunction<TrancheValue> atOneCorrelation(ReferencePool portfolio, Tranche tranche) {
        var bases = new BaseTranches(portfolio, BaseTranches.ends(tranche));
        return rho -> {
            List<TrancheValue> values = bases.values(new GaussianCopula(rho));
            return values.get(1).above(values.get(0), tranche);
        };
    }

    private static BaseTranche baseTranche(ReferencePool portfolio, double detach) {
        double greatest = NameGroup.greatestLoss(portfolio.groups());
        if (!LimitedLoss.binds(detach, greatest)) {
            throw new PricingException(
                    "a base correlation needs a detach below the pool's greatest loss, %s, but detach is %s:"
                            + " that base tranche bears every loss at any correlation",
                    greatest, detach);
        }
        return new BaseTranche(portfolio, detach);
    }
}
