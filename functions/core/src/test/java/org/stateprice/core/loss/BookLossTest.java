package org.stateprice.core.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Quadrature;

class BookLossTest {
    private static final double[] LEVELS = {0.5, 0.95, 0.99, 0.999, 0.9999, 0.999999};

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void smallBooksAgreeWithEnumeration(int seed) {
        var random = new SplittableRandom(seed);
        double[] correlations = {0, 0.1, 0.3, 0.6, 0.95, 1};
        List<Exposure> book = IntStream.range(0, 4 + seed % 7)
                .mapToObj(i -> new Exposure(
                        i,
                        Math.exp(random.nextGaussian() * (1 + seed % 3)) * (seed % 4 == 3 && i == 1 ? -1 : 1),
                        seed % 5 == 4 && i < 2 ? i : 0.7 * Math.exp(-9 * random.nextDouble()),
                        0.8 * random.nextDouble(),
                        correlations[random.nextInt(correlations.length)]))
                .toList();
        Outcomes exact = Outcomes.enumerate(book);
        assertAgrees(new BookLoss(book, bytes -> {}), book, exact);
        // Names that cannot default change nothing, but put the book on a lattice.
        List<Exposure> padded = new ArrayList<>(book);
        IntStream.range(100, 116).forEach(i -> padded.add(new Exposure(i, 1, 0, 0, 0)));
        assertAgrees(new BookLoss(padded, bytes -> {}), book, exact);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 60})
    void aPoolIsItsNames(int names) {
        List<Exposure> pooled = List.of(
                new Exposure(0, 30, 0.002, 0.4, 0.3),
                new Exposure(1, 100, 0.03, 0.3, 0.2, names),
                new Exposure(2, -37, 0.6, 0.4, 0.4, names));
        List<Exposure> listed = new ArrayList<>(pooled.subList(0, 1));
        for (int i = 0; i < names; i++) {
            listed.add(new Exposure(10 + 2 * i, 100.0 / names, 0.03, 0.3, 0.2));
            listed.add(new Exposure(11 + 2 * i, -37.0 / names, 0.6, 0.4, 0.4));
        }
        var pools = new BookLoss(pooled, bytes -> {});
        var rows = new BookLoss(listed, bytes -> {});
        assertThat(pools.standardDeviation()).isCloseTo(rows.standardDeviation(), withinPercentage(1e-6));
        assertThat(pools.expectedShortfall(0.999)).isCloseTo(rows.expectedShortfall(0.999), withinPercentage(0.02));
        double[] parts = rows.contributions(0.999);
        assertThat(pools.contributions(0.999))
                .containsExactly(new double[] {parts[0], names * parts[1], names * parts[2]}, within(0.01));
    }

    /** A billion loans lose what Vasicek's formula says. Without a factor they lose 2, beside a name that loses 10. */
    @Test
    void aHugePoolHasNoRiskOfItsOwn() {
        double score = Outcomes.NORMAL.inverseCumulativeProbability(0.02)
                + Math.sqrt(0.1) * Outcomes.NORMAL.inverseCumulativeProbability(0.999);
        assertThat(new BookLoss(List.of(new Exposure(0, 100, 0.02, 0, 0.1, 1_000_000_000)), bytes -> {})
                        .valueAtRisk(0.999))
                .isCloseTo(100 * Outcomes.NORMAL.cumulativeProbability(score / Math.sqrt(0.9)), withinPercentage(0.1));
        var mixed = new BookLoss(
                List.of(new Exposure(0, 100, 0.02, 0, 0, 1_000_000_000), new Exposure(1, 10, 0.05, 0, 0)), bytes -> {});
        assertThat(mixed.expectedShortfall(0.99)).isCloseTo(12, withinPercentage(0.02));
    }

    private static void assertAgrees(BookLoss loss, List<Exposure> book, Outcomes exact) {
        assertThat(loss.standardDeviation()).isCloseTo(exact.standardDeviation(), withinPercentage(0.01));
        for (double level : LEVELS) {
            double shortfall = exact.expectedShortfall(level);
            assertThat(loss.expectedShortfall(level)).isCloseTo(shortfall, withinPercentage(0.1));
            assertThat(loss.valueAtRisk(level)).isCloseTo(exact.valueAtRisk(level), within(2e-3 * Math.abs(shortfall)));
        }
        double[] parts = loss.contributions(0.99);
        double total = loss.expectedShortfall(0.99);
        assertThat(Arrays.stream(parts).sum()).isCloseTo(total, withinPercentage(1e-9));
        for (int i = 0; i < book.size(); i++) {
            assertThat(parts[i])
                    .isCloseTo(book.get(i).lossOnDefault() * exact.pdInTail(i, 0.99), within(2e-3 * Math.abs(total)));
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 0.001, 0.002", "40, 1.5, 0.05"})
    void lumpyBooksAgreeWithConvolution(int names, double spread, double mostPd) {
        var random = new SplittableRandom(names);
        List<Exposure> book = IntStream.range(0, names)
                .mapToObj(i -> new Exposure(
                        i,
                        Math.ceil(2000 * Math.exp(spread * random.nextGaussian())),
                        mostPd * random.nextDouble(),
                        0,
                        0.5 * random.nextDouble()))
                .toList();
        // A speck of a name denies the model the whole numbers that the convolution needs.
        List<Exposure> uneven = new ArrayList<>(book);
        uneven.add(new Exposure(-1, 1e-6, 0.01, 0, 0));
        var loss = new BookLoss(uneven, bytes -> {});
        Outcomes exact = Outcomes.convolve(book);
        for (double level : LEVELS) {
            assertThat(loss.expectedShortfall(level)).isCloseTo(exact.expectedShortfall(level), withinPercentage(0.1));
        }
    }

    @Test
    void contributionsAreTheSlopesOfExpectedShortfall() {
        var random = new SplittableRandom(3);
        List<Exposure> book = unequal(600, random, () -> 0.5 * random.nextDouble());
        DoubleUnaryOperator withRiskiestScaled = scale -> new BookLoss(
                        book.stream()
                                .map(row -> row.pd() > 0.04
                                        ? new Exposure(
                                                row.issuer(),
                                                scale * row.exposure(),
                                                row.pd(),
                                                row.recovery(),
                                                row.correlation())
                                        : row)
                                .toList(),
                        bytes -> {})
                .expectedShortfall(0.999);
        double[] parts = new BookLoss(book, bytes -> {}).contributions(0.999);
        double riskiest = IntStream.range(0, parts.length)
                .filter(i -> book.get(i).pd() > 0.04)
                .mapToDouble(i -> parts[i])
                .sum();
        double slope = (withRiskiestScaled.applyAsDouble(1.05) - withRiskiestScaled.applyAsDouble(0.95)) / 0.1;
        assertThat(riskiest).isCloseTo(slope, withinPercentage(0.1));
    }

    /** Like names and one other, whose loss is a mixture of binomials. */
    @ParameterizedTest
    @CsvSource({
        "10000, 0.5, 0, 3141.59, 0.00001",
        "10000, 0.0001, 0, 1.4142, 0.01",
        "2000, 0.02, 0.2, 1000.123, 0.002",
        "500, 0.01, 0.1, 31415926.5, 0.000000001",
        "300, 0.03, 0.9, -77.77, 0.05"
    })
    void likeNamesAndADominantOneAgreeWithBinomials(int names, double pd, double rho, double size, double itsPd) {
        List<Exposure> book = new ArrayList<>(List.of(new Exposure(-1, size, itsPd, 0, 0)));
        IntStream.range(0, names).forEach(i -> book.add(new Exposure(i, 1, pd, 0, rho)));
        double[] counts = new double[names + 1];
        double threshold = Outcomes.NORMAL.inverseCumulativeProbability(pd);
        int reach = rho == 0 ? 0 : 350;
        for (int node = -reach; node <= reach; node++) {
            double weight = rho == 0 ? 1 : Outcomes.NORMAL.density(node / 50.0) / 50;
            var binomial = BinomialDistribution.of(
                    names,
                    Outcomes.NORMAL.cumulativeProbability(
                            (threshold - Math.sqrt(rho) * node / 50) / Math.sqrt(1 - rho)));
            Arrays.setAll(counts, k -> counts[k] + weight * binomial.probability(k));
        }
        var exact = new Outcomes(
                IntStream.range(0, 2 * counts.length)
                        .mapToDouble(k -> (k >> 1) + k % 2 * size)
                        .toArray(),
                IntStream.range(0, 2 * counts.length)
                        .mapToDouble(k -> counts[k / 2] * (k % 2 == 1 ? itsPd : 1 - itsPd))
                        .toArray());
        var loss = new BookLoss(book, bytes -> {});
        for (double level : LEVELS) {
            assertThat(loss.expectedShortfall(level)).isCloseTo(exact.expectedShortfall(level), withinPercentage(0.1));
        }
    }

    @Test
    void tenThousandUnequalNamesAgreeWithSimulation() {
        var random = new SplittableRandom(1);
        List<Exposure> book = unequal(10_000, random, () -> 0.1 + 0.3 * random.nextDouble());
        var loss = new BookLoss(book, bytes -> {});
        Outcomes simulated = Outcomes.simulate(book, 6000, -2.6);
        assertThat(loss.expectedShortfall(0.99)).isCloseTo(simulated.expectedShortfall(0.99), withinPercentage(0.2));
        assertThat(loss.valueAtRisk(0.99)).isCloseTo(simulated.valueAtRisk(0.99), withinPercentage(0.5));
    }

    @Test
    void perfectlyCorrelatedNamesDefaultInTheOrderOfTheirPds() {
        List<Exposure> book = unequal(1000, new SplittableRandom(2), () -> 1);
        var loss = new BookLoss(book, bytes -> {});
        for (double level : LEVELS) {
            double exact = book.stream()
                    .mapToDouble(name -> name.lossOnDefault() * Math.min(1, name.pd() / (1 - level)))
                    .sum();
            assertThat(loss.expectedShortfall(level)).isCloseTo(exact, withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.999, 1})
    void aPdThatTiesWithTheTailFillsIt(double correlation) {
        var loss = new BookLoss(List.of(new Exposure(0, 100, 0.01, 0.4, correlation)), bytes -> {});
        assertThat(loss.valueAtRisk(0.99)).isZero();
        assertThat(loss.valueAtRisk(0.9901)).isEqualTo(60);
        assertThat(loss.expectedShortfall(0.99)).isCloseTo(60, within(1e-5));
    }

    @Test
    void aBookWithNoUncertaintyHasOneOutcome() {
        var loss = new BookLoss(
                List.of(
                        new Exposure(0, 100, 1, 0.5, 0.3),
                        new Exposure(1, 70, 0, 0.5, 1),
                        new Exposure(2, 9, 0.1, 1, 0.2)),
                bytes -> {});
        assertThat(loss.standardDeviation()).isZero();
        assertThat(loss.valueAtRisk(0.99)).isEqualTo(50);
        assertThat(loss.contributions(0.99)).containsExactly(50, 0, 0);
    }

    @Test
    void positionsOfOneIssuerMustAgree() {
        List<Exposure> book = List.of(new Exposure(0, 1, 0.1, 0, 0.3), new Exposure(0, 1, 0.2, 0, 0.3));
        assertThatThrownBy(() -> new BookLoss(book, bytes -> {}))
                .isInstanceOf(PricingException.class)
                .hasMessageContaining("one pd");
    }

    static List<Exposure> unequal(int names, SplittableRandom random, DoubleSupplier correlation) {
        return IntStream.range(0, names)
                .mapToObj(i -> new Exposure(
                        i,
                        Math.exp(random.nextGaussian()),
                        0.1 * Math.exp(-5 * random.nextDouble()),
                        0.2 + 0.4 * random.nextDouble(),
                        correlation.getAsDouble()))
                .toList();
    }

    /** With 10,000 names to a row, the loss is its mean given the factor (Vasicek 2002), whose tail is one integral a row. */
    @ParameterizedTest
    @CsvSource({"0, 0.95", "0.99, 0.999"})
    void pooledIssuersKeepTheirOwnPdsAndCorrelations(double lowest, double highest) {
        var random = new SplittableRandom(1);
        List<Exposure> book = IntStream.range(0, 3000)
                .mapToObj(i -> new Exposure(
                        i, 1, Math.exp(random.nextDouble(-8, -2)), 0, random.nextDouble(lowest, highest), 10_000))
                .toList();
        double edge = Outcomes.NORMAL.inverseCumulativeProbability(0.01);
        double[] inTail = book.stream()
                .mapToDouble(row -> {
                    double threshold = Normal.quantile(row.pd());
                    double loading = Math.sqrt(row.correlation());
                    double own = Math.sqrt(1 - row.correlation());
                    return Quadrature.integrate(
                                    f -> Normal.density(f) * Normal.cdf((threshold - loading * f) / own),
                                    1e-6,
                                    -9,
                                    -4,
                                    edge)
                            / 0.01;
                })
                .toArray();
        var loss = new BookLoss(book, bytes -> {});
        assertThat(loss.expectedShortfall(0.99)).isCloseTo(Arrays.stream(inTail).sum(), withinPercentage(0.02));
        double[] parts = loss.contributions(0.99);
        for (int row = 0; row < parts.length; row++) {
            assertThat(parts[row]).isCloseTo(inTail[row], withinPercentage(1));
        }
    }
}
