package org.stateprice.core.garch.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.calibration.BoxedLeastSquares.Point;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.option.VolQuote;

/**
 * The model and first day's variance whose implied volatilities are nearest to quoted ones, by least squares.
 *
 * @param maxError the largest size of an error in volatility
 * @param constraints the bounds on which the fit rests
 */
public record GarchCalibration(
        GarchModel model, double variance, double rmse, double maxError, List<String> constraints) {
    public static final int MAX_QUOTES = 20_000;

    /** Ten years. */
    public static final int MAX_DAYS = 2520;

    /**
     * Fits a family.
     *
     * @throws PricingException if the quotes are too few, or the search does not converge
     */
    public static GarchCalibration of(List<VolQuote> quotes, CalibratedFamily family) {
        return of(quotes, family, Search.MAX_STEPS);
    }

    static GarchCalibration of(List<VolQuote> quotes, CalibratedFamily family, int maxSteps) {
        int options = (int) quotes.stream()
                .map(quote -> List.of((double) quote.days(), quote.moneyness()))
                .distinct()
                .count();
        Bounds.closed(family.box().size(), MAX_QUOTES).check("the number of different options in quotes", options);
        var surface = new Surface(quotes);
        Bounds.closed(1, MAX_DAYS).check("days in quotes", surface.last().days());
        return new Search(surface, family, maxSteps).run();
    }

    private record Search(Surface surface, CalibratedFamily family, int maxSteps) {
        static final int MAX_STEPS = 300;

        /** The searches start from a variance that reverts in a month, and from one that takes most of a year. */
        private static final double[] PERSISTENCES = {0.95, 0.995};

        private static final int CORRECTIONS = 3;

        GarchCalibration run() {
            Point best = bestPoint();
            List<String> constraints = new ArrayList<>();
            for (int i = 0; i < best.place().length; i++) {
                Coordinate coordinate = family.box().get(i);
                double value = best.place()[i];
                if (value == coordinate.low() || value == coordinate.high()) {
                    constraints.add(value == coordinate.low() ? coordinate.atLow() : coordinate.atHigh());
                }
            }
            GarchModel model = family.model(best.place());
            return new GarchCalibration(
                    model,
                    variance(model, best.place()),
                    best.rmse(),
                    Arrays.stream(best.errors()).map(Math::abs).max().orElseThrow(),
                    List.copyOf(constraints));
        }

        /**
         * Searches with a rough pricer. Its error at the best point is then measured against a fine one, and taken off for a further
         * search nearby. So the fit has the accuracy of the fine pricer, which is run only a few times.
         */
        private Point bestPoint() {
            var pricer = SurfacePricer.fine(surface, family);
            pricer.checkReach();
            UnaryOperator<double[]> fine = errors(pricer);
            UnaryOperator<double[]> rough = errors(SurfacePricer.rough(surface, family));
            var search = family == CalibratedFamily.HESTON_NANDI
                    ? new BoxedLeastSquares(family.box(), 1e-4, 1e-9, maxSteps)
                    : new BoxedLeastSquares(family.box(), 1e-3, 5e-6, maxSteps);
            double[] first = fromEachStart(search, rough).place();
            var best = new Point(first, fine.apply(first), true);
            for (int round = 0; round < CORRECTIONS; round++) {
                double[] bias = minus(rough.apply(best.place()), best.errors());
                double[] next = converged(search.minimise(place -> minus(rough.apply(place), bias), best.place()))
                        .place();
                var trial = new Point(next, fine.apply(next), true);
                boolean settled = search.isIdle(best, trial);
                best = trial.rmse() < best.rmse() ? trial : best;
                if (settled) {
                    break;
                }
            }
            return best;
        }

        private Point fromEachStart(BoxedLeastSquares search, UnaryOperator<double[]> errors) {
            return converged(DoubleStream.of(PERSISTENCES)
                    .mapToObj(persistence -> family.start(
                            surface.first().dailyVariance(), surface.last().dailyVariance(), persistence))
                    .map(start -> search.minimise(errors, start))
                    .min(Comparator.comparingDouble(Point::rmse))
                    .orElseThrow());
        }

        private Point converged(Point point) {
            if (!point.converged()) {
                throw new PricingException(
                        "the fit to quotes did not converge in %s steps, after which its error in volatility was %s and"
                                + " still falling: give more expiries and strikes, or try another family",
                        maxSteps, Math.rint(point.rmse() * 1e6) / 1e6);
            }
            return point;
        }

        private UnaryOperator<double[]> errors(SurfacePricer pricer) {
            return place -> {
                GarchModel model = family.model(place);
                return pricer.errors(model, variance(model, place));
            };
        }

        /** One expiry cannot tell today's variance from the long-run one, so they are taken to be equal. */
        private double variance(GarchModel model, double[] place) {
            return Math.exp(
                    surface.expiries().size() > 1
                            ? place[0]
                            : family.box().get(0).clamp(Math.log(model.longRunVariance())));
        }

        private static double[] minus(double[] from, double[] amounts) {
            Arrays.setAll(from, i -> from[i] - amounts[i]);
            return from;
        }
    }
}
