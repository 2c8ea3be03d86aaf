package org.stateprice.core.putable;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.stateprice.core.bond.BondOptions;
import org.stateprice.core.bond.BondOptions.Window;
import org.stateprice.core.bond.BondTerms;
import org.stateprice.core.bond.CouponPeriod;

/**
 * Hull and White's (1994) trinomial tree with a step a day, for a dated bond and a hazard. It shares nothing with the
 * solver, and has no closed form: each pending call and the make-whole amount are rolled back beside the bond.
 */
final class DailyTree {
    private static final double DAY = 1.0 / 365;

    private final BondTerms bond;
    private final JointModel model;
    private final double spread;
    private final int days;
    private final int half;
    private final double[][] branches;
    private final double[] nodeDiscounts;
    private final double[] dayDiscounts;

    private DailyTree(BondTerms bond, JointModel model, double spread) {
        this.bond = bond;
        this.model = model;
        this.spread = spread;
        days = day(bond.years());
        half = (int) (5 * Math.sqrt(days / 3.0));
        branches = new double[2 * half + 1][];
        nodeDiscounts = new double[2 * half + 1];
        for (int j = 0; j < branches.length; j++) {
            double pull = -model.rates().meanReversion() * DAY * (j - half);
            branches[j] = new double[] {
                1 / 6.0 + (pull * pull - pull) / 2, 2 / 3.0 - pull * pull, 1 / 6.0 + (pull * pull + pull) / 2
            };
            nodeDiscounts[j] = Math.exp(-(j - half) * model.rates().vol() * Math.sqrt(3 * DAY) * DAY);
        }
        dayDiscounts = new double[days];
        double[] prices = new double[branches.length];
        prices[half] = 1;
        for (int day = 0; day < days; day++) {
            double[] next = new double[prices.length];
            for (int j = 0; j < prices.length; j++) {
                for (int move = 0; move < 3; move++) {
                    next[reached(j, move)] += prices[j] * nodeDiscounts[j] * branches[j][move];
                }
            }
            double fit = model.rates().curve().discount((day + 1) * DAY)
                    / Arrays.stream(next).sum();
            dayDiscounts[day] = fit;
            prices = Arrays.stream(next).map(price -> price * fit).toArray();
        }
    }

    static double price(BondTerms bond, JointModel model, double spread) {
        return new DailyTree(bond, model, spread).value() - bond.accrued();
    }

    private record Pending(int decided, double[] values) {}

    private double value() {
        BondOptions options = bond.options();
        double[] payments = new double[days + 1];
        bond.periods().forEach(period -> payments[day(period.end())] += period.payment());
        CouponPeriod last = bond.periods().get(bond.periods().size() - 1);
        payments[days] -= last.principal();
        double[] values = filled(last.principal());
        double[] whole = filled(0);
        int wholeUntil = options.makeWhole().map(call -> day(call.until())).orElse(-1);
        Deque<Pending> pending = new ArrayDeque<>();
        for (int day = days; ; day--) {
            double[] call = filled(strike(options.calls(), day, Double.POSITIVE_INFINITY));
            if (day == wholeUntil) {
                whole = filled(dirty(options.makeWhole().orElseThrow().price(), day));
            }
            for (int j = 0; j < call.length && day <= wholeUntil; j++) {
                call[j] = Math.min(call[j], Math.max(dirty(100, day), whole[j]));
            }
            if (Double.isFinite(call[0])) {
                pending.add(new Pending(day - day(options.notice()), call));
            }
            double[] decided = !pending.isEmpty() && pending.peek().decided == day ? pending.poll().values : null;
            double put = strike(options.puts(), day, Double.NEGATIVE_INFINITY);
            for (int j = 0; j < values.length; j++) {
                values[j] = Math.max(put, decided == null ? values[j] : Math.min(values[j], decided[j]));
            }
            if (day == 0) {
                return values[half];
            }
            stepBack(values, payments[day], day, spread, true);
            for (Pending notice : pending) {
                stepBack(notice.values, payments[day], day, spread, true);
            }
            if (day <= wholeUntil) {
                stepBack(whole, payments[day], day, options.makeWhole().orElseThrow().spread(), false);
            }
        }
    }

    private void stepBack(double[] values, double payment, int day, double extra, boolean risky) {
        double survival = risky ? Math.exp(-model.firm().hazards().hazard((day - 0.5) * DAY) * DAY) : 1;
        double recovered = (1 - survival) * model.recovery() * bond.outstanding((day - 0.5) * DAY);
        double discount = dayDiscounts[day - 1] * Math.exp(-extra * DAY);
        double[] later = values.clone();
        for (int j = 0; j < values.length; j++) {
            double mean = payment;
            for (int move = 0; move < 3; move++) {
                mean += branches[j][move] * later[reached(j, move)];
            }
            values[j] = discount * nodeDiscounts[j] * (survival * mean + recovered);
        }
    }

    private double strike(List<Window> windows, int day, double none) {
        double best = none;
        for (Window window : windows) {
            if (day(window.from()) <= day && day <= day(window.to())) {
                best = none > 0 ? Math.min(best, window.price()) : Math.max(best, window.price());
            }
        }
        return dirty(best, day);
    }

    private double dirty(double price, int day) {
        return price * bond.outstanding(day * DAY) / 100 + bond.accrued(day * DAY);
    }

    private int reached(int node, int move) {
        return Math.max(0, Math.min(2 * half, node + move - 1));
    }

    private double[] filled(double value) {
        double[] values = new double[branches.length];
        Arrays.fill(values, value);
        return values;
    }

    private static int day(double time) {
        return (int) Math.round(time / DAY);
    }
}
