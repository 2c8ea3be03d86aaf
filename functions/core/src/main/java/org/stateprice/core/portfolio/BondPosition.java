package org.stateprice.core.portfolio;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.BondTerms;
import org.stateprice.core.bond.CouponPeriod;
import org.stateprice.core.bond.QuotedSpreads;
import org.stateprice.core.bond.YieldAnalysis;
import org.stateprice.core.callable.FiniteDifferencePricer;
import org.stateprice.core.callable.SpreadAnalysis;
import org.stateprice.core.callable.model.JointModel;
import org.stateprice.core.credit.Issuer;
import org.stateprice.core.date.ModelTime;
import org.stateprice.core.numerics.Bounds;

/**
 * A bond at the OAS that its price implies. Most bonds have known payments, and keep only those. Any other is repriced by
 * {@link SpreadAnalysis}, with its options.
 */
public final class BondPosition extends Position {
    private final Holding.OfBond holding;
    private final Optional<CashFlows> flows;
    private final Optional<SpreadAnalysis> analysis;
    private final BondFigures figures;
    private final long bytes;

    BondPosition(Holding.OfBond holding, Market market) {
        super(market);
        this.holding = holding;
        BondTerms bond = terms();
        double price = Bounds.POSITIVE.check("price", holding.price());
        flows = CashFlows.of(bond);
        analysis = flows.isPresent()
                ? Optional.empty()
                : Optional.of(SpreadAnalysis.atPrice(bond, model(bond, market), price));
        double oas = analysis.isPresent() ? analysis.get().spread() : bond.zSpread(price, market.curve());
        double duration = analysis.isPresent() ? analysis.get().duration() : duration(flows.orElseThrow(), oas);
        var yields =
                new YieldAnalysis(bond.atIndex(bond.indexOn(market.swapCurve()).orElse(0)), price);
        YieldAnalysis.Workout worst = yields.toWorst();
        figures = new BondFigures(
                bond.accrued(),
                worst.yieldRate(),
                worst.runsForEver(bond) ? Optional.empty() : Optional.of(ModelTime.date(market.date(), worst.time())),
                yields.modifiedDuration(worst),
                oas,
                analysis.isPresent()
                        ? analysis.get().quotedSpread()
                        : QuotedSpreads.zSpread(bond, price, market.curve()),
                QuotedSpreads.overBenchmark(worst, bond, market.curve()),
                duration,
                analysis.map(SpreadAnalysis::spreadDuration).orElse(duration),
                analysis.map(SpreadAnalysis::straightPrice).orElse(price));
        bytes = flows.isPresent()
                ? 500 + 12L * flows.get().size()
                : 6000 + 700L * bond.atIndex(0).periods().size();
    }

    private double duration(CashFlows known, double oas) {
        List<Market> shifted = market().parallelShifts();
        return Math.log(known.value(shifted.get(0), oas) / known.value(shifted.get(1), oas))
                / (2 * SpreadAnalysis.SHIFT);
    }

    /** The spread stands for default, so there is no issuer. */
    private static JointModel model(BondTerms bond, Market market) {
        return new JointModel(Issuer.NONE, market.ratesFor(bond), 0, 0);
    }

    public Holding.OfBond holding() {
        return holding;
    }

    public BondFigures figures() {
        return figures;
    }

    /** Returns the bond's terms. A book of thousands would fill the memory with them, so they are built when asked for. */
    BondTerms terms() {
        return holding.contract().apply(market().date());
    }

    /** Returns the bond without its options, and with any floating coupons at their mean rates. */
    BondTerms straight() {
        BondTerms straight = terms().straight();
        return market().ratesFor(straight).projected(straight);
    }

    @Override
    public double price() {
        return holding.price();
    }

    @Override
    public double accrued() {
        return figures.accrued();
    }

    @Override
    public double spread() {
        return figures.oas();
    }

    @Override
    public Risk risk() {
        double face = holding.face() * market().fx();
        double value = face * (holding.price() + figures.accrued()) / Bond.FACE;
        return new Risk(
                value,
                value * figures.effectiveDuration() * Risk.BASIS_POINT,
                value * figures.spreadDuration() * Risk.BASIS_POINT,
                OptionalDouble.of(value - holding.recovery() * face));
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    double localValue(Market other, double spread) {
        return holding.face()
                / Bond.FACE
                * (flows.isPresent() ? flows.get().value(other, spread) : dirtyPrice(terms(), other, spread));
    }

    /** Both curves of each market have made the same move, as {@link SpreadAnalysis#pricesOn} assumes. */
    @Override
    double[] localValues(List<Market> others, double[] spreads) {
        if (analysis.isEmpty()) {
            return super.localValues(others, spreads);
        }
        return Arrays.stream(analysis.get()
                        .pricesOn(others.stream().map(Market::curve).toList(), spreads))
                .map(price -> holding.face() / Bond.FACE * (price + figures.accrued()))
                .toArray();
    }

    private static double dirtyPrice(BondTerms bond, Market market, double spread) {
        return SpreadAnalysis.atSpread(bond, model(bond, market), spread).price() + bond.accrued();
    }

    @Override
    double[] keyRates(Ladder ladder) {
        if (analysis.isEmpty()) {
            return super.keyRates(ladder);
        }
        double perDuration = risk().value() * Risk.BASIS_POINT;
        return Arrays.stream(analysis.get().keyRateDurations(ladder.tenors()))
                .map(duration -> duration * perDuration)
                .toArray();
    }

    @Override
    double modelSpread(Issuer issuer) {
        BondTerms straight = straight();
        return straight.zSpread(issuer.bondPrice(straight, market().curve(), holding.recovery()), market().curve());
    }

    /** Returns the clean price, options included, on an issuer's own model. */
    double priceOn(Issuer issuer) {
        BondTerms bond = terms();
        return bond.someOption().isEmpty()
                ? issuer.bondPrice(straight(), market().curve(), holding.recovery())
                : FiniteDifferencePricer.quickPrice(
                        bond, new JointModel(issuer, market().ratesFor(bond), 0, holding.recovery()));
    }

    /** Returns the clean price, options included, at the OAS at which the bond without them has a price. */
    double priceAtStraightPrice(double straightPrice) {
        if (figures.straightPrice() == holding.price()) {
            return straightPrice;
        }
        return remembered(straightPrice, 1, () -> new double[] {
            dirtyPrice(terms(), market(), straight().zSpread(straightPrice, market().curve())) - figures.accrued()
        })[0];
    }

    @Override
    Attribution.Aged aged(LocalDate day, Optional<Position> later) {
        BondTerms bond = terms();
        double time = ModelTime.between(/* today= */ market().date(), day);
        double perHundred = holding.face() / Bond.FACE;
        List<CouponPeriod> periods = bond.projectedOn(market().swapCurve()).periods();
        double received = periods.stream()
                .filter(period -> period.end() <= time)
                .mapToDouble(CouponPeriod::payment)
                .sum();
        if (time >= bond.years()) {
            if (later.isPresent()) {
                throw new PricingException(
                        "the bond was to be repaid on %s, but is in the later holdings",
                        ModelTime.date(market().date(), bond.years()));
            }
            return Attribution.Aged.ended(perHundred * received);
        }
        double held = perHundred * bond.outstanding(time) / Bond.FACE;
        Position then = later.orElseThrow(Attribution::noLaterQuote);
        // Only the later row knows the rate that a floater has set since.
        Holding.OfBond source = bond.floats() && then instanceof BondPosition floater ? floater.holding : holding;
        BondTerms aged = source.contract().apply(day);
        if (aged.accrued() < 0) {
            received += periods.stream()
                    .filter(period -> period.end() > time)
                    .findFirst()
                    .orElseThrow()
                    .coupon();
        }
        Optional<CashFlows> known = CashFlows.of(aged);
        return new Attribution.Aged(
                perHundred * received,
                other -> held
                        * (known.isPresent() ? known.get().value(other, spread()) : dirtyPrice(aged, other, spread())),
                held * quotedDirtyPrice(then, aged));
    }

    /** A bond that has defaulted since is marked without accrued interest. */
    private static double quotedDirtyPrice(Position later, BondTerms aged) {
        if (later instanceof BondPosition bond) {
            return bond.holding.price() + aged.accrued();
        }
        if (later instanceof MarkedPosition defaulted) {
            return defaulted.price();
        }
        throw Attribution.noLaterQuote();
    }

    @Override
    boolean isCostly() {
        return flows.isEmpty();
    }
}
