package org.stateprice.workbook.builtin;

import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.BondTerms;
import org.stateprice.core.bond.CouponPeriod;
import org.stateprice.core.bond.DatedBond;
import org.stateprice.core.bond.schedule.CouponDates;
import org.stateprice.core.bond.schedule.YieldMethod;
import org.stateprice.core.date.BusinessDays;
import org.stateprice.core.date.DayCount;
import org.stateprice.core.date.ModelTime;

/** Excel's functions of coupon bonds, over the core's bonds. All start with the settlement and the maturity. */
final class CouponBonds {
    private static final String CALENDAR = "(settlement, maturity, frequency, basis=0)";
    private static final String RISK = "(settlement, maturity, coupon, yield, frequency, basis=0)";
    private static final String LAST = ", redemption, frequency, basis=0)";

    /** The largest redemption that the core takes. */
    private static final double MAX_REDEMPTION = 500;

    /** Up to this day of the month, no rule for month ends comes into play. */
    private static final int SAFE_DAY = 27;

    private static final String NEGATIVE_YIELD = "at a negative yield, which only some versions of Excel take";
    private static final double YIELD_TOLERANCE = 1e-10;
    private static final double ASTRAY = 0.2;
    private static final int MAX_STEPS = 100;

    private CouponBonds() {}

    static void declare(Family table) {
        declare(
                table,
                "COUPPCD" + CALENDAR,
                a -> a.days().system().serial(Period.of(a).start()));
        declare(
                table,
                "COUPNCD" + CALENDAR,
                a -> a.days().system().serial(Period.of(a).end()));
        declare(
                table,
                "COUPNUM" + CALENDAR,
                a -> bond(a, 0, 2).terms().periods().size());
        declare(table, "COUPDAYS" + CALENDAR, a -> Period.of(a).couponDays(a));
        declare(table, "COUPDAYBS" + CALENDAR, a -> Period.of(a).daysAccrued());
        declare(table, "COUPDAYSNC" + CALENDAR, a -> Period.of(a).daysToCoupon(a));
        declare(table, "DURATION" + RISK, CouponBonds::duration);
        declare(table, "MDURATION" + RISK, a -> duration(a) / (1 + a.number(3) / a.whole(4)));
        declare(table, "PRICE(settlement, maturity, coupon, yield" + LAST, CouponBonds::price);
        declare(table, "YIELD(settlement, maturity, coupon, price" + LAST, CouponBonds::regularYield);
        declare(
                table,
                "ODDFPRICE(settlement, maturity, issue, first_coupon, coupon, yield" + LAST,
                a -> price(a, 4, terms(a, 4, oddFirst(a))));
        declare(
                table,
                "ODDFYIELD(settlement, maturity, issue, first_coupon, coupon, price" + LAST,
                CouponBonds::oddFirstYield);
        declare(
                table,
                "ODDLPRICE(settlement, maturity, last_coupon, coupon, yield" + LAST,
                a -> price(a, 3, terms(a, 3, oddLast(a))));
        declare(
                table,
                "ODDLYIELD(settlement, maturity, last_coupon, coupon, price" + LAST,
                a -> yieldOf(a, 3, oddLast(a)));
    }

    private static void declare(Family table, String declaration, ToDoubleFunction<Arguments> body) {
        table.number("toolpak " + declaration, a -> {
            try {
                return body.applyAsDouble(a);
            } catch (PricingException beyondTheCore) {
                throw a.unproven("of this bond: " + beyondTheCore.getMessage());
            }
        });
    }

    /** The coupon period in which settlement falls. */
    private record Period(DatedBond bond, DayCount count, LocalDate start, LocalDate end) {
        static Period of(Arguments a) {
            return of(a, 2);
        }

        static Period of(Arguments a, int frequencyAt) {
            DatedBond bond = CouponBonds.bond(a, 0, frequencyAt);
            CouponPeriod first = bond.terms().periods().get(0);
            return new Period(
                    bond,
                    DayCount.ofBasis(bond.basis()),
                    ModelTime.date(bond.settlement(), first.start()),
                    ModelTime.date(bond.settlement(), first.end()));
        }

        double days() {
            return count.daysInPeriod(start, end, bond.frequency());
        }

        /**
         * On actual/actual, Excel's COUPDAYS does not move coupons to the month's end as COUPPCD and COUPNCD do. For a bond
         * that matures on 30 April it gives 183 for the 184 days up to 31 October. Too few such values are known to copy it.
         */
        double couponDays(Arguments a) {
            a.provenOnlyIf(
                    count != DayCount.ACTUAL_ACTUAL
                            || Math.max(start.getDayOfMonth(), end.getDayOfMonth())
                                    <= bond.maturity().getDayOfMonth(),
                    "on actual/actual for a maturity that ends a short month, where Excel miscounts; COUPNCD less COUPPCD is right");
            return days();
        }

        double daysAccrued() {
            return count.days(start, bond.settlement());
        }

        double daysToCoupon(Arguments a) {
            if (count != DayCount.US_30_360) {
                return count.days(bond.settlement(), end);
            }
            boolean meetsFebruarysEnd = Stream.of(start, end)
                    .anyMatch(date -> date.getMonth() == Month.FEBRUARY && DayCount.isMonthEnd(date));
            a.provenOnlyIf(
                    !meetsFebruarysEnd || DayCount.isMonthEnd(bond.maturity()),
                    "on a 30/360 coupon that only happens to fall on February's last day");
            return days() - daysAccrued();
        }
    }

    static int frequency(Arguments a, int k) {
        return (int) a.require(k, a.whole(k) == 1 || a.whole(k) == 2 || a.whole(k) == 4, "1, 2 or 4");
    }

    /** The frequency is at a given position, and the basis follows it. */
    private static DatedBond bond(Arguments a, double coupon, int frequencyAt) {
        a.require(0, a.date(0) < a.date(1), "before maturity");
        int frequency = frequency(a, frequencyAt);
        int basis = Basis.code(a, frequencyAt + 1);
        return new DatedBond(
                a.days().date(a.date(1)), coupon, frequency, a.days().date(a.date(0)), basis);
    }

    /** Returns the factor by which the bond is scaled down, to keep its redemption within the core's range. */
    private static double scale(Arguments a, int couponAt) {
        return Math.max(1, a.positive(couponAt + 2) / (MAX_REDEMPTION / 2));
    }

    /** The coupon is at a given position, and is followed by the yield or price, the redemption and the frequency. */
    private static BondTerms terms(Arguments a, int couponAt, CouponDates dates) {
        double scale = scale(a, couponAt);
        DatedBond bond = bond(a, a.nonNegative(couponAt) / scale, couponAt + 3);
        if (dates.lastCoupon().isPresent() && (bond.basis() == 2 || bond.basis() == 3)) {
            // Over an odd last period Excel counts actual days over actual days, for actual/360 and actual/365 too.
            bond = new DatedBond(bond.maturity(), bond.coupon(), bond.frequency(), bond.settlement(), 1);
        }
        return bond.with(dates).withRedemption(a.number(couponAt + 2) / scale);
    }

    private static double price(Arguments a, int couponAt, BondTerms bond) {
        return scale(a, couponAt) * bond.priceAtYield(yieldGiven(a, couponAt + 1), YieldMethod.STREET);
    }

    /** In the last period PRICE takes the days left to be COUPDAYS less COUPDAYBS, although YIELD counts them. */
    private static double price(Arguments a) {
        BondTerms bond = terms(a, 2, CouponDates.REGULAR);
        if (bond.periods().size() > 1) {
            return price(a, 2, bond);
        }
        double discount = 1 + yieldGiven(a, 3) / bond.frequency() * (1 - bond.accruedShare(0));
        return scale(a, 2) * (bond.periods().get(0).payment() / discount - bond.accrued());
    }

    /**
     * In a last 30/360 period YIELD counts the days from settlement to maturity. Near a month end these differ from the days
     * for which the buyer earns interest, so that a bond at par can show a yield far from its coupon.
     */
    private static double regularYield(Arguments a) {
        BondTerms bond = terms(a, 2, CouponDates.REGULAR);
        DatedBond dates = bond(a, 0, 5);
        DayCount count = DayCount.ofBasis(dates.basis());
        if (bond.periods().size() > 1 || (count != DayCount.US_30_360 && count != DayCount.EUROPEAN_30_360)) {
            return yieldOf(a, 2, CouponDates.REGULAR);
        }
        double dirty = a.positive(3) / scale(a, 2) + bond.accrued();
        double days = count.days(dates.settlement(), dates.maturity());
        a.provenOnlyIf(days > 0, "when the basis counts no days to maturity");
        return (bond.periods().get(0).payment() / dirty - 1) * 360 / days;
    }

    private static double yieldGiven(Arguments a, int k) {
        a.provenOnlyIf(a.number(k) >= 0, NEGATIVE_YIELD);
        return a.number(k);
    }

    private static double yieldOf(Arguments a, int couponAt, CouponDates dates) {
        double price = a.positive(couponAt + 1);
        return terms(a, couponAt, dates).yieldToMaturity(price / scale(a, couponAt), YieldMethod.STREET);
    }

    /**
     * Excel stops up to 1E-10 short of the yield. It runs Newton's method from a rule of thumb, with the slope of a regular
     * bond whose payments start at the first coupon, and leaves out the last step. If that goes astray, the yield is exact.
     */
    private static double oddFirstYield(Arguments a) {
        CouponDates dates = oddFirst(a);
        double exact = yieldOf(a, 4, dates);
        a.provenOnlyIf(exact >= 0, NEGATIVE_YIELD);
        BondTerms odd = terms(a, 4, dates);
        BondTerms regular = terms(a, 4, CouponDates.REGULAR);
        Period current = Period.of(a, 7);
        double delay =
                current.count().days(current.bond().settlement(), a.days().date(a.date(3))) / current.days();
        double years = (regular.periods().size() - regular.accruedShare(0)) / regular.frequency();
        double premium = a.number(5) / Bond.FACE - 1;
        double rate = (a.number(4) * years - premium) / (years + premium * (years / 2 + 0.25));
        for (int i = 0; i < MAX_STEPS && Math.abs(rate - exact) < ASTRAY; i++) {
            double excess = odd.priceAtYield(rate, YieldMethod.STREET) - a.number(5) / scale(a, 4);
            double step = excess
                    * (regular.frequency() + rate)
                    / Moments.of(regular, rate, delay).timeWeighted();
            if (Math.abs(step) < YIELD_TOLERANCE) {
                return rate;
            }
            rate += step;
        }
        return exact;
    }

    /** The present value of a bond's payments, and the same with each weighted by its time in periods. */
    private record Moments(double value, double timeWeighted) {
        /** The first payment is a given number of periods away, and the rest are a period apart. */
        static Moments of(BondTerms bond, double yieldRate, double delay) {
            double value = 0;
            double timeWeighted = 0;
            double time = delay;
            for (CouponPeriod period : bond.periods()) {
                double present = period.payment() / Math.pow(1 + yieldRate / bond.frequency(), time);
                value += present;
                timeWeighted += present * time++;
            }
            return new Moments(value, timeWeighted);
        }
    }

    private static double duration(Arguments a) {
        BondTerms bond = bond(a, a.nonNegative(2), 4).terms();
        Moments moments = Moments.of(bond, yieldGiven(a, 3), 1 - bond.accruedShare(0));
        return moments.timeWeighted() / moments.value() / bond.frequency();
    }

    private static CouponDates oddFirst(Arguments a) {
        a.require(0, a.date(2) < a.date(0) && a.date(0) < a.date(3), "after issue and before first_coupon");
        a.require(3, a.date(3) < a.date(1), "before maturity");
        return odd(a, Optional.of(awayFromMonthEnd(a, 2)), Optional.of(awayFromMonthEnd(a, 3)), Optional.empty());
    }

    private static CouponDates oddLast(Arguments a) {
        a.require(2, a.date(2) < a.date(0), "before settlement");
        return odd(a, Optional.empty(), Optional.empty(), Optional.of(awayFromMonthEnd(a, 2)));
    }

    private static CouponDates odd(
            Arguments a, Optional<LocalDate> issue, Optional<LocalDate> first, Optional<LocalDate> last) {
        awayFromMonthEnd(a, 0);
        awayFromMonthEnd(a, 1);
        return new CouponDates(issue, first, last, Optional.empty(), 0, BusinessDays.WEEKDAYS);
    }

    private static LocalDate awayFromMonthEnd(Arguments a, int k) {
        LocalDate date = a.days().date(a.date(k));
        a.provenOnlyIf(
                date.getDayOfMonth() <= SAFE_DAY,
                "with a date after the 27th of a month, where Excel has rules of its own");
        return date;
    }
}
