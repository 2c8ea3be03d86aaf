package org.stateprice.core.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.stateprice.core.bond.Perpetuity;
import org.stateprice.core.credit.Issuer;
import org.stateprice.core.credit.RiskyFirm;
import org.stateprice.core.credit.Survival;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.structural.lelandtoft.LelandToft;
import org.stateprice.core.structural.lelandtoft.LelandToftFirm;

/** An issuer with listed shares, as a Leland-Toft firm with the debt maturity, tax and distress cost of Elkamhi (2008). */
public final class ListedFirm {
    private static final double DEBT_MATURITY = 6.76;
    private static final double TAX = 0.2;
    private static final double DISTRESS_COST = 0.15;

    private final LelandToft terms;
    private final double equity;
    private final LelandToftFirm today;
    private final Map<List<Double>, Issuer> shocked = new ConcurrentHashMap<>();

    /**
     * Finds the firm behind the shares. Its barrier uses the curve's zero rate to the debt's maturity.
     *
     * @param debt the face of all its debt, in the money of the equity
     */
    public ListedFirm(double equity, double equityVol, double debt, double payout, Curve curve) {
        double rate = curve.zero(DEBT_MATURITY);
        this.terms = new LelandToft(debt, rate, payout, rate * debt, DEBT_MATURITY, TAX, DISTRESS_COST);
        this.equity = equity;
        today = terms.fromEquity(equity, equityVol);
    }

    public Issuer issuer() {
        return after(0, 0);
    }

    /** Returns the issuer once its shares and its asset volatility have each moved by a share. */
    Issuer after(double shares, double volatility) {
        Bounds.above(-1).check("the move in shares", shares);
        Bounds.above(-1).check("the move in volatility", volatility);
        return shocked.computeIfAbsent(
                List.of(shares, volatility),
                move -> new Remembered(terms.fromVol(equity * (1 + shares), today.vol() * (1 + volatility))
                        .issuer()));
    }

    /** A firm's survival on a curve takes milliseconds, and all its bonds of about one length can share it. */
    private static final class Remembered implements Issuer {
        private static final double[] HORIZONS = {10, 40, 110, Perpetuity.HORIZON};

        private final RiskyFirm firm;
        private final Map<List<Object>, Survival> survivals = new ConcurrentHashMap<>();

        Remembered(RiskyFirm firm) {
            this.firm = firm;
        }

        @Override
        public Survival survival(Curve curve, double horizon) {
            double covering = Arrays.stream(HORIZONS)
                    .filter(years -> years >= horizon)
                    .findFirst()
                    .orElse(horizon);
            return survivals.computeIfAbsent(List.of(curve, covering), key -> firm.survival(curve, covering));
        }

        @Override
        public Optional<RiskyFirm> structure() {
            return Optional.of(firm);
        }
    }
}
