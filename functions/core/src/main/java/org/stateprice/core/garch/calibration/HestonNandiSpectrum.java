package org.stateprice.core.garch.calibration;

import org.stateprice.core.garch.HestonNandi;
import org.stateprice.core.garch.pricing.Spectrum;
import org.stateprice.core.numerics.Complex;

/**
 * The transform exp(A + B h) of a Heston-Nandi model without a risk premium. Each day, with f = 1 - 2αB, A gains ωB - ½ ln f, and B
 * becomes s(s - 1)/2 + B (β + α(s - γ)² / f). This is the inner loop of a fit, so it is written on plain numbers.
 */
record HestonNandiSpectrum(HestonNandi model, double variance) implements Spectrum {
    /** A product of factors is turned into a logarithm before its square can overflow. */
    private static final double MAX_PRODUCT = 1e100;

    @Override
    public Complex[] at(double u, int[] horizons, int last) {
        double alpha = model.alpha();
        double convexity = -(u * u + 0.25) / 2;
        Complex leverage = new Complex(0.5 - model.gamma(), u).squared().times(alpha);
        Complex[] transforms = new Complex[last + 1];
        double bRe = 0;
        double bIm = 0;
        double sumRe = 0;
        double sumIm = 0;
        double productRe = 1;
        double productIm = 0;
        double logScale = 0;
        int turns = 0;
        int day = 0;
        for (int e = 0; e <= last; e++) {
            for (int end = horizons[e]; day < end; day++) {
                double fRe = 1 - 2 * alpha * bRe;
                double fIm = -2 * alpha * bIm;
                sumRe += bRe;
                sumIm += bIm;

                // Each f turns the product by less than a right angle, so its passes of the branch cut can be counted.
                double nextRe = productRe * fRe - productIm * fIm;
                double nextIm = productRe * fIm + productIm * fRe;
                if ((nextIm < 0) != (productIm < 0) && (productIm < 0) == (fIm < 0)) {
                    turns += fIm < 0 ? -1 : 1;
                }
                productRe = nextRe;
                productIm = nextIm;
                if (Math.abs(productRe) + Math.abs(productIm) > MAX_PRODUCT) {
                    productRe /= MAX_PRODUCT;
                    productIm /= MAX_PRODUCT;
                    logScale += Math.log(MAX_PRODUCT);
                }

                double inverse = 1 / (fRe * fRe + fIm * fIm);
                double carryRe = model.beta() + (leverage.re() * fRe + leverage.im() * fIm) * inverse;
                double carryIm = (leverage.im() * fRe - leverage.re() * fIm) * inverse;
                double b = convexity + bRe * carryRe - bIm * carryIm;
                bIm = bRe * carryIm + bIm * carryRe;
                bRe = b;
            }
            Complex logFactors =
                    new Complex(productRe, productIm).log().plus(new Complex(logScale, 2 * Math.PI * turns));
            transforms[e] = new Complex(model.omega() * sumRe + variance * bRe, model.omega() * sumIm + variance * bIm)
                    .minus(logFactors.times(0.5))
                    .exp();
        }
        return transforms;
    }
}
