package org.stateprice.core.bond;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.BondOptions.Window;
import org.stateprice.core.numerics.Bounds;

/** Checks the tables of a prospectus against a bond's calendar, and turns those of calls and puts into windows. */
final class Schedules {
    private Schedules() {}

    /** Returns the rows in order of time, if each has a time of its own within the bond's life and a value in bounds. */
    static List<ScheduleRow> checked(
            String name, String valueName, Bounds bounds, List<ScheduleRow> rows, Cycle cycle) {
        List<ScheduleRow> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(ScheduleRow::time))
                .toList();
        double before = Double.NEGATIVE_INFINITY;
        for (ScheduleRow row : sorted) {
            if (!bounds.contains(row.value())) {
                bounds.check(valueName + " in " + name + " at " + cycle.show(row.time()), row.value());
            }
            if (row.time() - before <= Limits.SAME_TIME) {
                throw new PricingException(
                        "%s must have one row for each date, but have two at %s", name, cycle.show(before));
            }
            if (row.time() > cycle.maturity() + Limits.SAME_TIME) {
                throw new PricingException(
                        "%s must end by maturity, %s, but have a row at %s",
                        name, cycle.show(cycle.maturity()), cycle.show(row.time()));
            }
            before = row.time();
        }
        return sorted;
    }

    /** Returns when exercise may still be paid, which is after the notice that it needs. */
    static List<Window> windows(List<ScheduleRow> rows, ExerciseStyle style, double notice, Cycle cycle) {
        List<Window> windows = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double from = Math.min(rows.get(i).time(), cycle.maturity());
            double until = i + 1 < rows.size() ? Math.min(rows.get(i + 1).time(), cycle.maturity()) : cycle.maturity();
            double price = rows.get(i).value();
            windows.addAll(
                    switch (style) {
                        case ANY_DAY -> List.of(new Window(Math.max(from, notice), until, price));
                        case COUPON_DATES -> onCouponDates(from, until, price, cycle);
                        case LISTED -> List.of(new Window(from, from, price));
                    });
        }
        windows.removeIf(window -> window.to() <= notice + Limits.SAME_TIME);
        return windows;
    }

    private static List<Window> onCouponDates(double from, double until, double price, Cycle cycle) {
        List<Window> dates = new ArrayList<>();
        for (int period = Math.max(1, cycle.periodAt(from)); period < cycle.count(); period++) {
            double time = cycle.start(period);
            if (time > until - Limits.SAME_TIME) {
                break;
            }
            if (time > from - Limits.SAME_TIME) {
                dates.add(new Window(time, time, price));
            }
        }
        return dates;
    }
}
