package org.stateprice.core.loss;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.factor.Scores;

/** The distribution of the factor among a book's worst outcomes, as a mixture of narrow normal bands. */
final class TailFactor {
    private static final double BANDS_A_UNIT = 8;

    /** A band with less of the tail than this is left out. */
    private static final double NEGLIGIBLE = 1e-7;

    /** A value of the factor, and its share of the tail. */
    record Point(double factor, double share) {}

    private record Band(double share, double mean, double variance) {
        static Band of(List<Point> points) {
            double share = points.stream().mapToDouble(Point::share).sum();
            double mean = points.stream()
                            .mapToDouble(point -> point.share * point.factor)
                            .sum()
                    / share;
            double squares = points.stream()
                    .mapToDouble(point -> point.share * Math.pow(point.factor - mean, 2))
                    .sum();
            return new Band(share, mean, squares / share);
        }
    }

    private final Band[] bands;

    TailFactor(List<Point> points) {
        bands = points.stream()
                .filter(point -> point.share > 0)
                .collect(Collectors.groupingBy(
                        point -> Math.floor(point.factor * BANDS_A_UNIT), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Band::of)
                .filter(band -> band.share > NEGLIGIBLE)
                .toArray(Band[]::new);
    }

    /** Returns the normal quantile of the pd in the tail, for a name that is too small to bear on whether the loss is there. */
    double scoreOf(PoolScore score) {
        double pd = 0;
        for (Band band : bands) {
            pd += band.share * Scores.cdf(score.at(band.mean, band.variance));
        }
        return Normal.quantile(Math.max(NEGLIGIBLE * NEGLIGIBLE, Math.min(1 - 100 * NEGLIGIBLE, pd)));
    }
}
