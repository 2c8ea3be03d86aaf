package org.stateprice.core.tranche.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.tranche.PremiumSchedule;
import org.stateprice.core.tranche.Tranche;

class ImpliedCorrelationTest {
    private static final double[] DETACH = {0.03, 0.06, 0.09, 0.12, 0.22};

    /** The iTraxx quotes of January 2007, from Hull, Options, Futures, and Other Derivatives, table 25.6. */
    private static final List<TrancheQuote> CALM = quotes(0.1034, 41.59, 11.95, 5.6, 2);

    /** Quotes at the levels of January 2008, on an index of 77 bp. */
    private static final List<TrancheQuote> STRESSED = quotes(0.3098, 316.9, 212.4, 140, 73.6);

    @Test
    void baseCorrelationsRepriceTheirQuotes() {
        assertReprices(CopulaPricerTest.index(0.0023, 0.03), CALM);
        assertReprices(CopulaPricerTest.index(0.0077, 0.04), STRESSED);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 125})
    void soTheyDoOnUnequalWeights(int names) {
        var random = new Random(names);
        var schedule = PremiumSchedule.quarterly(2);
        var curve = new FlatCurve(0.04);
        List<Credit> credits = Stream.generate(() -> Credit.ofSpread(
                        random.nextDouble(0.002, 0.02), 0.4, random.nextDouble(0.5, 1.5), schedule, curve))
                .limit(names)
                .toList();
        var pricer = new CopulaPricer(credits, schedule, curve);
        double[] correlations = {0.3, 0.33, 0.36, 0.38, 0.45};
        var skew = new BaseCorrelations(DETACH, correlations);
        List<TrancheQuote> quotes = CALM.stream()
                .map(TrancheQuote::tranche)
                .map(tranche ->
                        new TrancheQuote(tranche, pricer.value(tranche, skew).upfront(0.01), 0.01))
                .toList();
        assertReprices(pricer, quotes);
    }

    /** The base correlations are from an independent calculation, and the compound one from Hull's table 25.8. */
    @Test
    void matchesKnownCorrelations() {
        CopulaPricer pricer = CopulaPricerTest.index(0.0023, 0.03);
        List<Double> base = ImpliedCorrelation.base(pricer, CALM).correlations();
        assertThat(new double[] {base.get(0), base.get(2), base.get(4)})
                .containsExactly(new double[] {0.1767108, 0.3651359, 0.6068618}, within(1e-5));
        assertThat(ImpliedCorrelation.compound(pricer, CALM.get(1)).get(0)).isCloseTo(0.078, within(5e-4));
    }

    @Test
    void aMezzanineTrancheHasTwoCompoundCorrelations() {
        CopulaPricer pricer = CopulaPricerTest.index(0.0077, 0.04);
        assertThat(ImpliedCorrelation.compound(pricer, STRESSED.get(0))).hasSize(1);
        assertThat(ImpliedCorrelation.compound(pricer, STRESSED.get(2)))
                .hasSize(2)
                .allSatisfy(root -> assertThat(spread(pricer, STRESSED.get(2).tranche(), root))
                        .isCloseTo(0.02124, within(1e-10)));
    }

    @Test
    void findsTwoRootsThatAllButTouch() {
        CopulaPricer pricer = CopulaPricerTest.index(0.0077, 0.04);
        Tranche tranche = STRESSED.get(2).tranche();
        double peak = IntStream.range(0, 200)
                .mapToDouble(i -> spread(pricer, tranche, i / 200.0))
                .max()
                .orElseThrow();
        List<Double> roots = ImpliedCorrelation.compound(pricer, new TrancheQuote(tranche, 0, peak - 1e-7));
        assertThat(roots).hasSize(2);
        assertThat(roots.get(1) - roots.get(0)).isBetween(1e-4, 0.01);
        assertThatThrownBy(() -> ImpliedCorrelation.compound(pricer, new TrancheQuote(tranche, 0, peak + 1e-5)))
                .hasMessageContaining("has no compound correlation")
                .hasMessageContaining(" to " + Double.toString(peak).substring(0, 7));
    }

    /** A rough model finds these, so its error must neither lose a pair of close roots nor move one. */
    @Test
    void findsBothRootsOnUnequalWeights() {
        var random = new Random(1);
        var schedule = PremiumSchedule.quarterly(2);
        var curve = new FlatCurve(0.04);
        List<Credit> credits = Stream.generate(() -> Credit.ofSpread(
                        random.nextDouble(0.01, 0.03), 0.4, random.nextDouble(0.5, 1.5), schedule, curve))
                .limit(20)
                .toList();
        var pricer = new CopulaPricer(credits, schedule, curve);
        var tranche = new Tranche(0.1, 0.15);
        for (double correlation : new double[] {0.6, 0.9}) {
            double spread = spread(pricer, tranche, correlation);
            assertThat(ImpliedCorrelation.compound(pricer, new TrancheQuote(tranche, 0, spread)))
                    .hasSize(2)
                    .anySatisfy(root -> assertThat(root).isCloseTo(correlation, within(1e-6)))
                    .allSatisfy(
                            root -> assertThat(spread(pricer, tranche, root)).isCloseTo(spread, within(1e-9)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.004, 0.45, 0.999})
    void recoversTheCorrelationOfAPrice(double correlation) {
        CopulaPricer pricer = CopulaPricerTest.index(0.0077, 0.04);
        var equity = new Tranche(0, 0.03);
        var quote = new TrancheQuote(equity, 0, spread(pricer, equity, correlation));
        assertThat(ImpliedCorrelation.base(pricer, List.of(quote))
                        .correlations()
                        .get(0))
                .isCloseTo(correlation, within(1e-8));
        assertThat(ImpliedCorrelation.compound(pricer, quote))
                .singleElement()
                .satisfies(root -> assertThat(root).isCloseTo(correlation, within(1e-8)));
    }

    @Test
    void aQuoteWithNoRootKeepsThoseBelowIt() {
        CopulaPricer pricer = CopulaPricerTest.index(0.0023, 0.03);
        ImpliedCorrelation.Bootstrap found = ImpliedCorrelation.base(pricer, quotes(0.1034, 41.59, 900, 5.6, 2));
        assertThat(found.correlations())
                .isEqualTo(ImpliedCorrelation.base(pricer, CALM).correlations().subList(0, 2));
        assertThat(found.failure().orElseThrow())
                .contains("from 0.06 to 0.09", "a running spread from 0 to 0.00", "has 0.09");
    }

    @Test
    void refusesAQuoteThatAnyOfManyCorrelationsMatches() {
        CopulaPricer pricer = CopulaPricerTest.index(0.0023, 0.03);
        for (TrancheQuote quote : List.of(
                new TrancheQuote(new Tranche(0, 1), 0, 0.0023), new TrancheQuote(new Tranche(0.3, 0.5), 0, 0))) {
            assertThatThrownBy(() -> ImpliedCorrelation.compound(pricer, quote))
                    .hasMessageContaining("implies no one correlation");
        }
    }

    private static void assertReprices(CopulaPricer pricer, List<TrancheQuote> quotes) {
        var skew = new BaseCorrelations(
                DETACH,
                ImpliedCorrelation.base(pricer, quotes).correlations().stream()
                        .mapToDouble(x -> x)
                        .toArray());
        for (TrancheQuote quote : quotes) {
            assertThat(pricer.value(quote.tranche(), skew).upfront(quote.running()))
                    .isCloseTo(quote.upfront(), within(1e-10));
        }
    }

    private static double spread(CopulaPricer pricer, Tranche tranche, double correlation) {
        return pricer.value(tranche, BaseCorrelations.flat(correlation)).spread();
    }

    private static List<TrancheQuote> quotes(double equityUpfront, double... basisPoints) {
        List<TrancheQuote> quotes =
                new ArrayList<>(List.of(new TrancheQuote(new Tranche(0, DETACH[0]), equityUpfront, 0.05)));
        for (int i = 0; i < basisPoints.length; i++) {
            quotes.add(new TrancheQuote(new Tranche(DETACH[i], DETACH[i + 1]), 0, basisPoints[i] / 1e4));
        }
        return quotes;
    }
}
