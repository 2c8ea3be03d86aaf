package org.stateprice.core.credit;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.runtime.Lazy;

/**
 * A bond's risk premium, inferred from that of its issuer's assets (Elkamhi 2008, eqs. 3.1 to 3.4). Spreads are
 * differences of {@link Bond#yieldToMaturity}; returns are continuously compounded.
 *
 * @param price the clean price, eq. 3.4
 * @param actuarialPrice the clean price if default risk earned no premium, eq. 3.2
 * @param assetElasticity ∂ln(price with accrued interest)/∂ln assets, which is costly
 * @param assetPremium the expected return of the assets over the curve's forward rate
 * @param pd the real-world probability of default before the bond matures
 */
public record BondPremium(
        Bond bond,
        Curve curve,
        double recovery,
        double assetPremium,
        double price,
        double actuarialPrice,
        DoubleSupplier assetElasticity,
        double pd,
        double riskNeutralPd) {

    /** The step in the distance to the barrier, in annual standard deviations, for the price's slope. */
    private static final double BUMP = 1e-5;

    /** Prices the bond with and without the premium, which is the equity's premium over the equity's elasticity. */
    public static BondPremium of(Issuer firm, Bond contract, Curve curve, double recovery, double assetPremium) {
        Bond bond = contract.terms()
                .requireMaturity("a risk premium")
                .requireStraight()
                .projectedOn(curve);
        Bounds.PROBABILITY.check("recovery", recovery);
        Bounds.FINITE.check("asset_premium", assetPremium);
        if (!firm.hazards().isZero()) {
            throw new PricingException(
                    "firm must have assets for a risk premium to be inferred, but is a hazard curve");
        }
        Optional<RiskyFirm> atRisk = firm.structure().filter(risky -> !risky.isInDefault() && !risky.isSafe());
        if (atRisk.isEmpty()) {
            double price = firm.bondPrice(bond, curve, recovery);
            double pd = firm.survival(curve, 0).defaultProbability(0);
            return new BondPremium(bond, curve, recovery, assetPremium, price, price, () -> 0, pd, pd);
        }
        RiskyFirm risky = atRisk.get();
        var flows = new DefaultableFlows(bond, curve, recovery);
        DefaultTime.checkPrice(bond, curve);
        double distance = risky.logDistance() / risky.vol();
        DefaultTime.Law riskNeutral = DefaultTime.of(risky, curve, 0, bond.years());
        Survival real = DefaultTime.of(risky, curve, assetPremium, bond.years());
        double bump = Math.min(BUMP, distance);

        double price = flows.price(riskNeutral);
        var slope = new Lazy<>(
                () -> (flows.loss(riskNeutral.movedBy(-bump)) - flows.loss(riskNeutral.movedBy(bump))) / (2 * bump));
        return new BondPremium(
                bond,
                curve,
                recovery,
                assetPremium,
                price,
                flows.price(real),
                () -> slope.get() / risky.vol() / (price + bond.accrued()),
                real.defaultProbability(bond.years()),
                riskNeutral.defaultProbability(bond.years()));
    }

    /** Returns the bond's instantaneous expected return over the risk-free rate, eq. 3.3. */
    public double excessReturn() {
        return assetElasticity.getAsDouble() * assetPremium;
    }

    /** Returns the part of the spread that pays for expected losses. */
    public double expectedLoss() {
        return spread(actuarialPrice);
    }

    /** Returns the yield spread at a clean price, the model's or the market's. */
    public double spread(double cleanPrice) {
        return bond.spread(cleanPrice, curve);
    }

    /** Returns the part of the spread at a clean price that expected losses do not explain. */
    public double riskPremium(double cleanPrice) {
        return bond.yieldToMaturity(cleanPrice) - bond.yieldToMaturity(actuarialPrice);
    }

    /**
     * Returns the expected return a year from buying at a clean price and holding to maturity (eq. 3.1), over that of the
     * same cash flows without default.
     */
    public double excessReturnToMaturity(double cleanPrice) {
        var noInterest = new FlatCurve(0);
        double promised = bond.zSpread(cleanPrice, noInterest) - bond.zSpread(bond.price(curve), noInterest);
        return promised + Math.log1p(-pd * (1 - recovery)) / bond.years();
    }
}
