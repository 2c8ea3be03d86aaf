package org.stateprice.core.bond;

import org.stateprice.core.numerics.Bounds;

/**
 * A row of a prospectus's table of coupon steps, repayments, calls or puts.
 *
 * @param time in years from settlement; rows in the past count too
 * @param value a coupon rate, a share of the original face, or a clean price per 100
 */
public record ScheduleRow(double time, double value) {
    public ScheduleRow {
        Bounds.FINITE.check("time", time);
    }
}
