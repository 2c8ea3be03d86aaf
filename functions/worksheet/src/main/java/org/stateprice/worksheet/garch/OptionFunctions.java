package org.stateprice.worksheet.garch;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.pricing.GarchOption;
import org.stateprice.core.garch.pricing.GarchPricer;
import org.stateprice.core.garch.pricing.GarchSensitivities;
import org.stateprice.core.option.OptionType;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.CallOrPut;
import org.stateprice.worksheet.declare.DividendYield;
import org.stateprice.worksheet.declare.Item;
import org.stateprice.worksheet.declare.Rate;
import org.stateprice.worksheet.declare.Sized;
import org.stateprice.worksheet.declare.Spot;
import org.stateprice.worksheet.declare.Strike;
import org.stateprice.worksheet.declare.WorksheetFunction;

/** European options. */
final class OptionFunctions {
    private static final Pricers PRICERS = new Pricers();

    private OptionFunctions() {}

    enum Method {
        AUTO,
        SIMULATION
    }

    @Arg(
            help =
                    "Paths to simulate. Giving them makes NGARCH a simulation, which is slower and less exact. The default is"
                            + " 100,000, or 250,000 for shocks that are not normal, and fewer at long horizons.",
            min = GarchPricer.MIN_PATHS,
            max = GarchPricer.MAX_PATHS)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Paths {}

    @Arg(
            help =
                    "A whole number that picks a simulation's random numbers; 1 if blank. Giving it makes NGARCH a simulation.")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Seed {}

    @Arg(
            help =
                    "With auto, NGARCH is priced on a grid unless paths or a seed is given, and other models by their formulas.",
            orElse = "auto")
    @Retention(RetentionPolicy.RUNTIME)
    @interface PricingMethod {}

    record Valuation(
            @Item("The option's price.") DoubleSupplier price,

            @Item("Standard error of a simulated price, or a generous estimate of a grid's error; 0 for a formula.")
            DoubleSupplier standardError,

            @Item("Annual Black-Scholes volatility of the price.")
            DoubleSupplier impliedVol,

            @Item("Slope of the price in the spot, at a fixed variance.")
            DoubleSupplier delta,

            @Item("Slope of the delta in the spot.") DoubleSupplier gamma,

            @Item(
                    "Slope of the price in today's annualised volatility, which then reverts as the model says. Divide by 100 for one point.")
            DoubleSupplier vega,

            @Item(
                    "Change in the price as one day passes, at a fixed spot and variance, as a rate a year. Divide by 252 for the day.")
            DoubleSupplier theta,

            long bytes)
            implements Sized {}

    @WorksheetFunction(
            name = "GARCH_PRICE",
            help = "The price of a European option under a GARCH model.",
            example = "GARCH_PRICE(\"call\", 100, 100, 252, 0.05, \"hn(0.0000023,0.0000029,0.85,184.25,-0.5)\")",
            slow = true)
    static double price(
            @CallOrPut OptionType type,
            @Spot double spot,
            @Strike double strike,
            @Days int days,
            @Rate double rate,
            @Model GarchModel model,
            @Variance OptionalDouble variance,
            @Paths Optional<Integer> paths,
            @Seed Optional<Integer> seed,
            @PricingMethod Method method,
            @DividendYield double dividendYield) {
        return option(type, spot, strike, days, rate, model, variance, paths, seed, method, dividendYield)
                .price()
                .getAsDouble();
    }

    @WorksheetFunction(
            name = "GARCH_IMPLIED_VOL",
            help = "The Black-Scholes volatility of an option's GARCH price. Give a column of strikes for a smile.",
            example = "GARCH_IMPLIED_VOL(\"call\", 100, {95; 100; 105}, 21, 0.035, " + ModelFunctions.EXAMPLE + ")",
            slow = true)
    static double impliedVol(
            @CallOrPut OptionType type,
            @Spot double spot,
            @Strike double strike,
            @Days int days,
            @Rate double rate,
            @Model GarchModel model,
            @Variance OptionalDouble variance,
            @Paths Optional<Integer> paths,
            @Seed Optional<Integer> seed,
            @PricingMethod Method method,
            @DividendYield double dividendYield) {
        return option(type, spot, strike, days, rate, model, variance, paths, seed, method, dividendYield)
                .impliedVol()
                .getAsDouble();
    }

    @WorksheetFunction(
            name = "GARCH_OPTION",
            help = "A European option under a GARCH model: its price, standard error, implied volatility and Greeks.",
            example = "GARCH_OPTION(\"put\", 100, 95, 21, 0.035, " + ModelFunctions.EXAMPLE + ", \"delta\")",
            slow = true)
    static Valuation option(
            @CallOrPut OptionType type,
            @Spot double spot,
            @Strike double strike,
            @Days int days,
            @Rate double rate,
            @Model GarchModel model,
            @Variance OptionalDouble variance,
            @Paths Optional<Integer> paths,
            @Seed Optional<Integer> seed,
            @PricingMethod Method method,
            @DividendYield double dividendYield) {
        double first = ModelFunctions.firstVariance(model, variance);
        var request = new Pricers.Request(
                model,
                days,
                first,
                method == Method.SIMULATION || paths.isPresent() || seed.isPresent(),
                paths.orElseGet(() -> GarchPricer.defaultPaths(model, days)),
                seed.orElse(1));
        Optional<GarchPricer> fourier =
                method == Method.AUTO ? GarchPricer.fourier(model, days, first) : Optional.empty();
        GarchPricer pricer = fourier.orElseGet(() -> PRICERS.get(request));
        GarchOption option = pricer.option(type, spot, strike, rate, dividendYield);
        Supplier<GarchSensitivities> bumped =
                () -> fourier.map(GarchPricer::sensitivities).orElseGet(() -> PRICERS.sensitivities(request));
        return new Valuation(
                option::price,
                option::standardError,
                option::impliedVol,
                option::delta,
                option::gamma,
                () -> bumped.get().vega(spot, strike, rate, dividendYield),
                () -> bumped.get().theta(type, spot, strike, rate, dividendYield),
                pricer.bytes());
    }
}
