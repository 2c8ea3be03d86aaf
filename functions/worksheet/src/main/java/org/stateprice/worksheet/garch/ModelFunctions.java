package org.stateprice.worksheet.garch;

import static org.stateprice.worksheet.declare.Domain.NON_NEGATIVE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.OptionalDouble;
import org.stateprice.core.PricingException;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.HestonNandi;
import org.stateprice.core.garch.IgGarch;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.Periodic;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.input.Names;
import org.stateprice.worksheet.spec.SpecType;

/** The specs, and what a model says by itself. */
final class ModelFunctions {
    static final SpecType<Shock> SHOCKS = SpecType.of(Shock.class)
            .form("normal", Shock.Gaussian.class)
            .form("svg", Shock.Svg.class)
            .form("jump", Shock.Jump.class)
            .form("inverse_gaussian", Shock.InverseGaussian.class)
            .build();

    static final SpecType<GarchModel> MODELS = dailyForms()
            .form("periodic", Periodic.class)
            .nesting(dailyForms().build())
            .build();

    /** The model of the examples: Elkamhi (2008), chapter 2, table 1. */
    static final String EXAMPLE = "\"ngarch(0.000001516,0.8916,0.0617,0.7422,0.0312)\"";

    private ModelFunctions() {}

    @Arg(help = "Periods a year, if the parameters are not those of 252 trading days.", min = 1, orElse = "252")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Frequency {}

    enum ShockName {
        NORMAL,
        SVG,
        JUMP,
        INVERSE_GAUSSIAN
    }

    @WorksheetFunction(
            name = "NGARCH_SPEC",
            help = "The spec of an NGARCH model of daily returns, in which the next variance is b0 + b1 h + b2 h (z -"
                    + " b3)^2. With b1 and b2 at 0, returns are independent.",
            example = "NGARCH_SPEC(0.000001516, 0.8916, 0.0617, 0.7422, 0.0312, \"svg(-0.4127,3.4935)\")")
    static GarchModel ngarch(
            @Arg(help = "Constant of the daily variance.", domain = NON_NEGATIVE) double b0,
            @Arg(help = "Share of today's variance that carries over.", domain = NON_NEGATIVE) double b1,
            @Arg(help = "Reaction of the variance to a squared shock.", domain = NON_NEGATIVE) double b2,
            @Arg(help = "Leverage effect: if positive, falls raise the variance more than rises.") double b3,
            @Arg(help = "Size of the daily risk premium.") double lambda,
            @Arg(help = "Distribution of the standardised shock.", orElse = "normal") Shock shocks,
            @Arg(
                            help = "Form of the expected excess return: lambda sqrt(h), lambda h + h/2, or lambda"
                                    + " ln(sqrt(h)) + h/2.",
                            orElse = "vol")
                    RiskPremium premium,
            @Frequency double periodsPerYear) {
        return Periodic.of(new Ngarch(b0, b1, b2, b3, lambda, shocks, premium), periodsPerYear);
    }

    @WorksheetFunction(
            name = "HN_SPEC",
            help = "The spec of a Heston-Nandi model of daily returns, in which the next variance is omega + beta h +"
                    + " alpha (z - gamma sqrt(h))^2.",
            example = "HN_SPEC(0.0000023, 0.0000029, 0.85, 184.25, -0.5)")
    static GarchModel hestonNandi(
            @Arg(help = "Constant of the daily variance.", domain = NON_NEGATIVE) double omega,
            @Arg(help = "Reaction of the variance to a squared shock.", domain = NON_NEGATIVE) double alpha,
            @Arg(help = "Share of today's variance that carries over.", domain = NON_NEGATIVE) double beta,
            @Arg(help = "Leverage effect, under the physical measure.") double gamma,
            @Arg(help = "The mean log return is the rate plus lambda h. At -0.5 there is no risk premium.")
                    double lambda,
            @Frequency double periodsPerYear) {
        return Periodic.of(new HestonNandi(omega, alpha, beta, gamma, lambda), periodsPerYear);
    }

    @WorksheetFunction(
            name = "IG_GARCH_SPEC",
            help = "The spec of an inverse Gaussian GARCH model: the daily log return is r + lambda h + eta y, and the"
                    + " next variance is w + b h + c y + a h^2 / y.",
            example = "IG_GARCH_SPEC(0.0000001, -19, 0.0000039, 25400000, -0.0006, 1669)")
    static GarchModel igGarch(
            @Arg(help = "Constant of the daily variance.", domain = NON_NEGATIVE) double w,
            @Arg(help = "Weight on today's variance, at least -2 sqrt(a c).") double b,
            @Arg(help = "Weight on the shock y.", domain = NON_NEGATIVE) double c,
            @Arg(help = "Weight on h^2 / y.", domain = NON_NEGATIVE) double a,
            @Arg(help = "Scale of the shock. A day's skewness is 3 eta / sqrt(h).") double eta,
            @Arg(help = "Near -1/eta: the mean log return is the rate plus (lambda + 1/eta) h.") double lambda,
            @Frequency double periodsPerYear) {
        return Periodic.of(new IgGarch(w, b, c, a, eta, lambda), periodsPerYear);
    }

    @WorksheetFunction(
            name = "SHOCK_SPEC",
            help = "The spec of a standardised shock: normal, svg(skewness, excess_kurtosis), jump(intensity, mean, sd)"
                    + " or inverse_gaussian(skewness).",
            example = "SHOCK_SPEC(\"svg\", -0.4127, 3.4935)")
    static Shock shock(
            @Arg(help = "The distribution.") ShockName name,
            @Arg(help = "The skewness, or the expected number of jumps a day.") OptionalDouble p1,
            @Arg(help = "The excess kurtosis, or a jump's mean in standard deviations of the normal part.")
                    OptionalDouble p2,
            @Arg(help = "A jump's standard deviation, in those of the normal part.") OptionalDouble p3) {
        return SHOCKS.create(Names.keyword(name), p1, p2, p3);
    }

    @WorksheetFunction(
            name = "SHOCK_QUANTILE",
            help = "The standardised shock that is not exceeded with this probability, for quantile plots.",
            example = "SHOCK_QUANTILE(0.01, \"svg(-0.4127,3.4935)\")",
            slow = true)
    static double quantile(
            @Arg(help = "A probability, above 0 and below 1.") double probability,
            @Arg(help = "Distribution of the standardised shock.") Shock shocks) {
        return shocks.quantile(probability);
    }

    @WorksheetFunction(
            name = "GARCH_FORECAST",
            help = "The annualised volatility that a model expects over the coming days, under the physical measure.",
            example = "GARCH_FORECAST(" + EXAMPLE + ", 21, 0.0003)")
    static double forecast(@Model GarchModel model, @Days int days, @Variance OptionalDouble variance) {
        return model.forecastVol(days, firstVariance(model, variance));
    }

    @WorksheetFunction(
            name = "GARCH_PRICE_OF_RISK",
            help = "The nu that defines the pricing measure: weighting a day's return surprise e by exp(-nu e) makes"
                    + " the asset earn the risk-free rate.",
            example = "GARCH_PRICE_OF_RISK(" + EXAMPLE + ")")
    static double priceOfRisk(@Model GarchModel model, @Variance OptionalDouble variance) {
        return model.priceOfRisk(firstVariance(model, variance));
    }

    private static SpecType.Builder<GarchModel> dailyForms() {
        return SpecType.of(GarchModel.class)
                .form("ngarch", Ngarch.class, "normal", "vol")
                .form("hn", HestonNandi.class)
                .form("ig_garch", IgGarch.class)
                .nesting(SHOCKS);
    }

    static double firstVariance(GarchModel model, OptionalDouble given) {
        if (given.isEmpty() && !(model.persistence() < 1 && model.varianceIntercept() > 0)) {
            throw new PricingException(
                    "variance must be given, because model has no long-run variance: that needs a persistence below 1"
                            + " and a constant above 0, but they are %s and %s",
                    model.persistence(), model.varianceIntercept());
        }
        return given.orElseGet(model::longRunVariance);
    }
}
