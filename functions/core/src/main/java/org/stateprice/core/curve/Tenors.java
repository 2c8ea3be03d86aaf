package org.stateprice.core.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;

/** Orders and searches the times at which a curve is given. */
final class Tenors {
    private Tenors() {}

    /** Returns the places of the tenors, from the shortest to the longest. None may be repeated. */
    static int[] ascending(double[] tenors) {
        int[] order = new int[tenors.length];
        Arrays.setAll(order, i -> i);
        if (firstOutOfOrder(tenors, order) < 0) {
            return order;
        }
        order = IntStream.of(order)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> tenors[i]))
                .mapToInt(i -> i)
                .toArray();
        int repeated = firstOutOfOrder(tenors, order);
        if (repeated >= 0) {
            throw new PricingException("tenors must all differ, but %s is given twice", tenors[repeated]);
        }
        return order;
    }

    private static int firstOutOfOrder(double[] tenors, int[] order) {
        for (int i = 1; i < order.length; i++) {
            if (tenors[order[i]] <= tenors[order[i - 1]]) {
                return order[i];
            }
        }
        return -1;
    }

    /** Returns the place of the last of the first {@code count} ascending times that is at most t, or 0 if none is. */
    static int lastAtOrBefore(double[] times, int count, double t) {
        int low = 0;
        for (int left = count; left > 1; left -= left / 2) {
            low = times[low + left / 2] <= t ? low + left / 2 : low;
        }
        return low;
    }
}
