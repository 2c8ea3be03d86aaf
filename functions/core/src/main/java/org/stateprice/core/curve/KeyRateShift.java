package org.stateprice.core.curve;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;

/** A curve whose zero rates are moved by shifts that are joined by lines, and flat beyond the first and the last. */
final class KeyRateShift implements Curve {
    private final Curve base;

    /** Where each line starts. The first starts at 0 and is flat, as is the last. */
    private final double[] starts;

    private final double[] levels;
    private final double[] slopes;

    KeyRateShift(Curve base, double[] tenors, double[] shifts) {
        if (tenors.length != shifts.length || tenors.length == 0) {
            throw new PricingException(
                    "shift must have a value for each of one or more tenors, but has %s for %s",
                    shifts.length, tenors.length);
        }
        for (int i = 0; i < tenors.length; i++) {
            Bounds.NON_NEGATIVE.check("tenors", tenors[i]);
            Bounds.FINITE.check("shift", shifts[i]);
        }
        int[] order = Tenors.ascending(tenors);
        this.base = base;
        starts = new double[order.length + 1];
        levels = new double[order.length + 1];
        slopes = new double[order.length + 1];
        levels[0] = shifts[order[0]];
        for (int line = 1; line <= order.length; line++) {
            starts[line] = tenors[order[line - 1]];
            levels[line] = shifts[order[line - 1]];
            if (line > 1) {
                slopes[line - 1] = (levels[line] - levels[line - 1]) / (starts[line] - starts[line - 1]);
            }
        }
    }

    @Override
    public double zero(double t) {
        return base.zero(t) + shift(line(t), t);
    }

    @Override
    public double forward(double t) {
        int line = line(t);
        return base.forward(t) + shift(line, t) + t * slopes[line];
    }

    @Override
    public double logDiscount(double t) {
        return base.logDiscount(t) - t * shift(line(t), t);
    }

    /** Every tenor is a knot, whatever its shift, so that shifts at the same tenors give a pricer the same steps. */
    @Override
    public double[] knots() {
        return DoubleStream.concat(Arrays.stream(base.knots()), Arrays.stream(starts))
                .filter(knot -> knot > 0)
                .sorted()
                .distinct()
                .toArray();
    }

    private double shift(int line, double t) {
        return levels[line] + slopes[line] * (t - starts[line]);
    }

    private int line(double t) {
        return Tenors.lastAtOrBefore(starts, starts.length, t);
    }
}
