package org.stateprice.core.garch.pricing;

import org.stateprice.core.numerics.Complex;

/** E exp(sX) along the line s = 1/2 + iu, where X is the discounted log return. It exists there under any model. */
@FunctionalInterface
public interface Spectrum {
    /**
     * Returns its values at one frequency u, for the horizons from the first to the last. One pass over the days gives them all.
     *
     * @param horizons days, ascending
     */
    Complex[] at(double frequency, int[] horizons, int last);
}
