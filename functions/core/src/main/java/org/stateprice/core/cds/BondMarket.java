package org.stateprice.core.cds;

import java.util.List;
import java.util.Optional;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.firm.Firm;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.putable.AccuratePricer;
import org.stateprice.core.putable.HullWhite;
import org.stateprice.core.putable.JointModel;
import org.stateprice.core.putable.PutableBond;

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

    /** Returns the price as {@link Firm#bondPrice} gives it or, where moving rates change it, {@link AccuratePricer}. */
    double price(Bond bond, Firm firm) {
        return needsGrid(bond, firm.structure().isPresent())
                ? new AccuratePricer()
                        .price(
                                new PutableBond(bond, List.of(), List.of()),
                                new JointModel(firm, rates.orElseThrow(), 0, recovery))
                : firm.bondPrice(bond, curve, recovery);
    }

    /** Returns the relative accuracy to which an issuer's parameter is worth solving. */
    double tolerance(Bond bond, boolean hasAssets) {
        return needsGrid(bond, hasAssets) ? ON_A_GRID : EXACT;
    }

    /** Assets earn the short rate, so its volatility bears on their default even if the bond has no options. */
    private boolean needsGrid(Bond bond, boolean hasAssets) {
        return rates.filter(model -> !bond.terms().options().isEmpty() || (hasAssets && model.vol() > 0))
                .isPresent();
    }
}
