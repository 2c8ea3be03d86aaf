package org.stateprice.core.credit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stateprice.core.numerics.Quadrature;

/**
 * The survival curve: when an issuer defaults, under the pricing measure. It is all that a bond without options, or a
 * default swap, needs to know of its issuer. Times are in years, from 0 to the horizon for which {@link Issuer#survival}
 * was asked.
 */
public interface Survival {
    /** Returns the probability of no default up to a time. */
    double probability(double time);

    /** Returns the probability of default by a time. It keeps its digits where 1 - {@link #probability} would not. */
    double defaultProbability(double time);

    /** Returns the value today of 1 that is paid at default, if that comes by a time. */
    double paidAtDefault(double time);

    /** Returns the integral of {@link #paidAtDefault} from 0 to a time, from which a swap's accrual on default follows. */
    default double integralOfPaid(double time) {
        return integral(this::paidAtDefault, time);
    }

    /**
     * Integrates such a value in √time, since a firm close to its barrier can default at any small scale. Adding 1 makes the
     * tolerance relative to an annuity, however safe the issuer is.
     */
    static double integral(DoubleUnaryOperator paid, double time) {
        double[] breaks = DoubleStream.of(0, 1.0 / 512, 1.0 / 64, 1.0 / 8, 0.5, 1)
                .map(share -> share * Math.sqrt(time))
                .toArray();
        return Quadrature.integrate(root -> 2 * root * (1 + paid.applyAsDouble(root * root)), 1e-12, breaks) - time;
    }
}
