package org.stateprice.core.calibration;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.callable.FiniteDifferencePricer;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.callable.model.JointModel;
import org.stateprice.core.credit.Issuer;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;

/**
 * All that prices a bond but its issuer.
 *
 * @param rates how the curve moves, independently of the issuer. Without it a bond with calls or puts is refused
 */
record BondMarket(Curve curve, Optional<HullWhite> rates, double recovery) {
    private static final double EXACT = 1e-15;

    /** A price from finite differences is no smoother than this in its issuer's parameters. */
    private static final double ON_A_GRID = 1e-9;

    BondMarket {
        Bounds.PROBABILITY.check("recovery", recovery);
    }

    /** Returns the price as {@link Issuer#bondPrice} gives it or, where moving rates change it, {@link FiniteDifferencePricer}. */
    double price(Bond bond, Issuer firm) {
        return needsGrid(bond, firm.structure().isPresent())
                ? new FiniteDifferencePricer().price(bond, model(firm))
                : firm.bondPrice(bond, curve, recovery);
    }

    /**
     * Returns the parameter at which an issuer's bond has its quoted price, if that price needs a grid and a
     * {@link GridSearch} finds it. The bond without its options guides the search. Where a firm's assets make the grid costly, a
     * search on the coarsest one comes between.
     */
    OptionalDouble solveOnGrid(
            BondQuote quote, DoubleFunction<Issuer> issuer, boolean hasAssets, double[] trials, double start) {
        if (!needsGrid(quote.bond(), hasAssets)) {
            return OptionalDouble.empty();
        }
        Bond bare = quote.bond().terms().straight();
        DoubleUnaryOperator straight = x -> issuer.apply(x).bondPrice(bare, curve, recovery);
        DoubleUnaryOperator rough = x -> FiniteDifferencePricer.roughPrice(quote.bond(), model(issuer.apply(x)));
        OptionalDouble near = hasAssets
                ? new GridSearch(rough, straight, trials, 1e-4).solve(quote.price(), start)
                : OptionalDouble.empty();
        DoubleUnaryOperator exact = x -> price(quote.bond(), issuer.apply(x));
        return near.isPresent()
                ? new GridSearch(exact, rough, trials, 1e-7).from(near.getAsDouble(), quote.price())
                : new GridSearch(exact, straight, trials, 1e-7).solve(quote.price(), start);
    }

    private JointModel model(Issuer firm) {
        return new JointModel(firm, rates.orElseThrow(), 0, recovery);
    }

    /** Returns the relative accuracy to which an issuer's parameter is worth solving. */
    double tolerance(Bond bond, boolean hasAssets) {
        return needsGrid(bond, hasAssets) ? ON_A_GRID : EXACT;
    }

    /** Assets earn the short rate, so its volatility bears on their default even if the bond has no options. */
    boolean needsGrid(Bond bond, boolean hasAssets) {
        return rates.filter(model -> bond.terms().someOption().isPresent() || (hasAssets && model.vol() > 0))
                .isPresent();
    }
}
