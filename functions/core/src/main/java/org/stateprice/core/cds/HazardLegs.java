package org.stateprice.core.cds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stateprice.core.credit.HazardCurve;
import org.stateprice.core.curve.Curve;

/**
 * A swap's legs on hazards that are flat between knots, as the ISDA standard model has them. The swap's life
 * is cut wherever a period, the forward rate or the hazard changes, and each piece is integrated exactly. The pieces hold
 * all that comes from dates and the curve, so trying another hazard takes only arithmetic.
 */
final class HazardLegs {
    /** Below this exponent the closed forms lose digits, and the series leaves out only 0.1¹⁰ / 12!, or 2e-19. */
    private static final double SERIES_BELOW = 0.1;

    /** 1 / (n + 2)!, from the highest n down. */
    private static final double[] SERIES = {
        1 / 39916800.0,
        1 / 3628800.0,
        1 / 362880.0,
        1 / 40320.0,
        1 / 5040.0,
        1 / 720.0,
        1 / 120.0,
        1 / 24.0,
        1 / 6.0,
        0.5
    };

    /** A log discount factor this close to its chord is straight but for rounding. */
    private static final double STRAIGHT = 1e-13;

    /** The longest piece, in years, where the forward rate bends. */
    private static final double BENT_PIECE = 1.0 / 52;

    private final Curve curve;
    private final List<Piece> pieces = new ArrayList<>();
    private final Progress start;

    /**
     * A stretch of one hazard and one forward rate.
     *
     * @param bend the mean discount factor over what a flat forward rate would make it
     * @param accrued the share of a year's coupon owed on a default at its start
     * @param coupon that paid to a survivor at its end, discounted to then
     */
    private record Piece(double end, double length, double rate, double bend, double accrued, double coupon) {}

    /**
     * The legs so far.
     *
     * @param next the first piece not yet counted
     * @param weight survival times the discount factor at its start
     */
    record Progress(int next, double weight, Legs legs) {}

    /** Cuts the swap for hazards that change only at these times, which ascend. */
    HazardLegs(DefaultSwap swap, Curve curve, double... hazardKnots) {
        this.curve = curve;
        double[] knots = merged(curve.knots(), hazardKnots);
        int knot = 0;
        double from = 0;
        for (TimedPeriod period : TimedPeriod.of(swap)) {
            for (; knot < knots.length && knots[knot] < period.end(); knot++) {
                if (knots[knot] > from) {
                    cut(period, from, knots[knot]);
                    from = knots[knot];
                }
            }
            cut(period, from, period.end());
            from = period.end();
        }
        start = new Progress(
                0, 1 / TimedPeriod.settlementDiscount(swap, curve), new Legs(0, -swap.accruedYearFraction()));
    }

    static Legs of(DefaultSwap swap, HazardCurve hazards, Curve curve) {
        return new HazardLegs(swap, curve, hazards.knots()).at(hazards);
    }

    /** Returns the whole legs, on hazards that change only where the swap was cut. */
    Legs at(HazardCurve hazards) {
        Progress progress = start;
        double from = 0;
        for (double knot : hazards.knots()) {
            progress = advance(progress, hazards.hazard(from), knot);
            from = knot;
        }
        return finish(progress, hazards.hazard(from));
    }

    Progress start() {
        return start;
    }

    /** Returns the whole legs if one hazard holds from here to the maturity. */
    Legs finish(Progress from, double hazard) {
        return advance(from, hazard, Double.POSITIVE_INFINITY).legs();
    }

    /** Counts the pieces up to a knot, at one hazard. */
    Progress advance(Progress from, double hazard, double until) {
        double weight = from.weight();
        double defaults = from.legs().defaults();
        double annuity = from.legs().annuity();
        int next = from.next();
        for (; next < pieces.size() && pieces.get(next).end() <= until; next++) {
            Piece piece = pieces.get(next);
            double x = (hazard + piece.rate()) * piece.length();
            // With u the share of the piece gone: exp(-x), and the hazard's integrals of exp(-xu) and of u exp(-xu).
            double left;
            double level;
            double ramp;
            if (Math.abs(x) < SERIES_BELOW) {
                double second = 0;
                for (double coefficient : SERIES) {
                    second = coefficient - x * second;
                }
                double mean = 1 - x * second;
                left = 1 - x * mean;
                level = hazard * piece.length() * mean;
                ramp = hazard * piece.length() * (mean - second);
            } else {
                double share = hazard / (hazard + piece.rate());
                left = Math.exp(-x);
                level = share * (1 - left);
                ramp = level / x - share * left;
            }
            defaults += weight * piece.bend() * level;
            annuity += weight
                    * (piece.bend() * (piece.accrued() * level + TimedPeriod.ACCRUAL_RATE * piece.length() * ramp)
                            + piece.coupon() * left);
            weight *= left;
        }
        return new Progress(next, weight, new Legs(defaults, annuity));
    }

    /** Adds the pieces between two times that have no knot between them. */
    private void cut(TimedPeriod period, double from, double to) {
        double atFrom = curve.logDiscount(from);
        double atTo = curve.logDiscount(to);
        double middle = 0.5 * (from + to);
        double bulge = curve.logDiscount(middle) - 0.5 * (atFrom + atTo);
        boolean bent = Math.abs(bulge) > STRAIGHT;
        if (bent && to - from > BENT_PIECE) {
            cut(period, from, middle);
            cut(period, middle, to);
            return;
        }
        double coupon =
                to < period.end() ? 0 : period.yearFraction() * Math.exp(curve.logDiscount(period.payment()) - atTo);
        // A parabola's mean height is two thirds of its greatest.
        double bend = bent ? Math.exp(2 * bulge / 3) : 1;
        pieces.add(new Piece(to, to - from, (atFrom - atTo) / (to - from), bend, period.accruedAt(from), coupon));
    }

    private static double[] merged(double[] some, double[] others) {
        double[] all = Arrays.copyOf(some, some.length + others.length);
        System.arraycopy(others, 0, all, some.length, others.length);
        Arrays.sort(all);
        return all;
    }
}
