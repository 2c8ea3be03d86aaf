package org.stateprice.core.calibration;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.cds.DefaultSwap;
import org.stateprice.core.cds.SwapQuote;
import org.stateprice.core.cds.SwapValue;
import org.stateprice.core.credit.RiskyFirm;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.QuoteSearch;
import org.stateprice.core.structural.lelandtoft.LelandToft;
import org.stateprice.core.structural.lelandtoft.LelandToftFirm;

/**
 * Finds the Leland-Toft firm that the credit market implies: the asset volatility at which a firm with the given equity
 * also has a quoted spread or price. The assets and the barrier follow from that volatility.
 *
 * <p>Close to the barrier several volatilities can fit. The answer is the highest at which more volatility makes the credit
 * worse. If none fits, the exception gives the range of quotes that a firm could have.
 *
 * @param equity the market value of the shares, in the money of the terms
 */
public record ImpliedFirm(LelandToft terms, double equity) {
    private static final double MIN_VOL = 0.001;
    private static final double MAX_VOL = Bounds.VOLATILITY.high();
    private static final double TYPICAL_VOL = 0.25;
    private static final double[] VOLS = QuoteSearch.geometric(MAX_VOL, MIN_VOL, 1.5);

    /** With less risk than this, a whole range of volatilities gives the quote to rounding. */
    private static final double MIN_PROBABILITY = 1e-10;

    public ImpliedFirm {
        Bounds.POSITIVE.check("principal", terms.principal());
        Bounds.POSITIVE.check("equity", equity);
    }

    /** Returns the firm on which a swap has this par spread. The swap's own coupon plays no part. */
    public LelandToftFirm fromSpread(DefaultSwap swap, double spread, Curve curve, double recovery) {
        SwapQuote.checkSpread("quote", spread);
        SwapQuote.checkRecovery(recovery);
        Function<Curve, DoubleUnaryOperator> spreadOn =
                rates -> inVol(firm -> SwapValue.of(swap, firm, rates, recovery).parSpread());
        QuoteSearch search = QuoteSearch.rising(spreadOn.apply(curve), VOLS);
        double vol = fromFlatCurve(
                        spreadOn.andThen(quote -> quote.andThen(rising -> -rising)), -spread, curve, swap.years())
                .orElseGet(() -> search.solve(spread).orElseThrow(() -> outOfReach("par spread", spread, search)));
        return identified(vol, curve, swap.years(), spread);
    }

    /** Returns the firm whose bond has this price when rates move, independently of its assets. */
    public LelandToftFirm fromPrice(BondQuote quote, HullWhite rates, double recovery) {
        Curve curve = rates.curve();
        var market = new BondMarket(curve, Optional.of(rates), recovery);
        Bond bond = quote.bond();
        QuoteSearch search = QuoteSearch.falling(inVol(firm -> market.price(bond, firm)), VOLS);
        OptionalDouble quick = market.needsGrid(bond, true)
                ? market.solveOnGrid(
                        quote, trial -> terms.fromVol(equity, trial).issuer(), true, VOLS, TYPICAL_VOL)
                : fromFlatCurve(
                        some -> inVol(firm -> firm.bondPrice(bond, some, recovery)),
                        quote.price(),
                        curve,
                        bond.years());
        double vol = quick.orElseGet(() -> search.solve(quote.price(), market.tolerance(bond, true))
                .orElseThrow(() -> outOfReach("price", quote.price(), search)));
        return identified(vol, curve, bond.years(), quote.price());
    }

    /** A flat curve has closed forms, which guide the search on a curve that costs a hundred times as much. */
    private static OptionalDouble fromFlatCurve(
            Function<Curve, DoubleUnaryOperator> falling, double quote, Curve curve, double years) {
        return curve instanceof FlatCurve
                ? OptionalDouble.empty()
                : new GridSearch(falling.apply(curve), falling.apply(new FlatCurve(curve.zero(years))), VOLS, 1e-11)
                        .solve(quote, TYPICAL_VOL);
    }

    private DoubleUnaryOperator inVol(ToDoubleFunction<RiskyFirm> quote) {
        return vol -> quote.applyAsDouble(terms.fromVol(equity, vol).issuer());
    }

    private LelandToftFirm identified(double vol, Curve curve, double years, double quote) {
        LelandToftFirm firm = terms.fromVol(equity, vol);
        if (firm.issuer().survival(curve, years).defaultProbability(years) < MIN_PROBABILITY) {
            throw new PricingException(
                    "quote must allow for some risk of default, or every low volatility fits it, but is %s", quote);
        }
        return firm;
    }

    private PricingException outOfReach(String kind, double quote, QuoteSearch search) {
        Bounds range = search.range();
        return new PricingException(
                "quote must be a %s from %s to %s, which a firm with this equity and debt can have at an asset volatility"
                        + " from %s to %s, but is %s",
                kind, range.low(), range.high(), MIN_VOL, MAX_VOL, quote);
    }
}
