package org.stateprice.core.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.BondTerms;
import org.stateprice.core.callable.SpreadAnalysis;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.runtime.Lazy;

/** One day's market in one currency. It is immutable, and equal only to itself. */
public final class Market {
    private final LocalDate date;
    private final Curve curve;
    private final Curve swapCurve;
    private final Optional<RateModel> rateModel;
    private final double fx;
    private final DailyDiscounts discounts;
    private final Supplier<List<Market>> parallelShifts = new Lazy<>(() ->
            List.of(moved(CurveMove.parallel(-SpreadAnalysis.SHIFT)), moved(CurveMove.parallel(SpreadAnalysis.SHIFT))));

    /** The parameters of a {@link HullWhite} short rate. */
    public record RateModel(double vol, double meanReversion) {}

    /**
     * Creates the market.
     *
     * @param date the day on which bonds settle and swaps trade, which is time 0 of both curves
     * @param curve the one that bonds' spreads are over
     * @param swapCurve projects floating coupons, and discounts default swaps
     * @param rateModel needed by bonds with options
     * @param fx what 1 of this currency is worth in the currency of the results
     */
    public Market(LocalDate date, Curve curve, Curve swapCurve, Optional<RateModel> rateModel, double fx) {
        this(date, curve, swapCurve, rateModel, fx, new DailyDiscounts(curve));
    }

    private Market(
            LocalDate date,
            Curve curve,
            Curve swapCurve,
            Optional<RateModel> rateModel,
            double fx,
            DailyDiscounts discounts) {
        this.date = date;
        this.curve = curve;
        this.swapCurve = swapCurve;
        this.rateModel = rateModel;
        this.fx = Bounds.POSITIVE.check("fx", fx);
        this.discounts = discounts;
    }

    public LocalDate date() {
        return date;
    }

    public Curve curve() {
        return curve;
    }

    public Curve swapCurve() {
        return swapCurve;
    }

    public double fx() {
        return fx;
    }

    /** Returns the market after both its curves have moved. */
    Market moved(CurveMove move) {
        return move.isNone() ? this : new Market(date, move.apply(curve), move.apply(swapCurve), rateModel, fx);
    }

    /** Returns the market on another day, with the same rate at each tenor. */
    Market on(LocalDate day) {
        return new Market(day, curve, swapCurve, rateModel, fx, discounts);
    }

    /** Returns the model of rates for a bond. One with options is refused if the market has no volatility. */
    HullWhite ratesFor(BondTerms bond) {
        if (rateModel.isEmpty() && bond.someOption().isPresent()) {
            throw new PricingException(
                    "the bond has %s, whose value needs a rate_vol in MARKET_SPEC",
                    bond.someOption().get());
        }
        RateModel model = rateModel.orElse(new RateModel(0, 0));
        var rates = new HullWhite(curve, model.vol, model.meanReversion);
        return bond.floats() ? rates.withIndex(swapCurve) : rates;
    }

    DailyDiscounts discounts() {
        return discounts;
    }

    /** Returns the markets behind an effective duration: the curves lower, then higher. Every bond shares them. */
    List<Market> parallelShifts() {
        return parallelShifts.get();
    }
}
