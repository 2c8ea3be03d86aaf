package org.stateprice.benchmarks;

import com.opengamma.strata.market.curve.NodalCurve;
import com.opengamma.strata.product.credit.ResolvedCdsTrade;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stateprice.core.calibration.ImpliedFirm;
import org.stateprice.core.cds.DefaultSwap;
import org.stateprice.core.cds.ForwardIndex;
import org.stateprice.core.cds.IndexOption;
import org.stateprice.core.cds.QuotedSwap;
import org.stateprice.core.cds.SwapBootstrap;
import org.stateprice.core.cds.SwapQuote;
import org.stateprice.core.credit.HazardCurve;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.TabulatedCurve;
import org.stateprice.core.date.BusinessDays;
import org.stateprice.core.runtime.Cache;
import org.stateprice.core.structural.lelandtoft.LelandToft;
import org.stateprice.core.structural.lelandtoft.LelandToftFirm;

/**
 * The ISDA standard model beside Strata's. Strata is given its schedules ready made, while we work ours out each time. It has
 * no options, so their peer is QuantLib, in peers/SwapOption.py.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SwapBenchmark {
    private static final LocalDate TODAY = LocalDate.of(2025, 6, 30);
    private static final LocalDate EXPIRY = LocalDate.of(2025, 12, 17);
    private static final double RECOVERY = 0.4;
    private static final double[] TIMES = {
        1 / 12.0, 1 / 6.0, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30
    };
    private static final double[] ZEROS =
            DoubleStream.of(TIMES).map(t -> 0.04 - 0.02 * Math.exp(-t / 4)).toArray();
    private static final double[] TENORS = {0.5, 1, 2, 3, 5, 7, 10};
    private static final double[] SPREADS = {0.004, 0.005, 0.007, 0.009, 0.013, 0.015, 0.016};

    private final Curve curve = new TabulatedCurve(TIMES, ZEROS);
    private final DefaultSwap swap = new DefaultSwap(TODAY, DefaultSwap.maturityOf(TODAY, 5), 0.01);
    private final List<SwapQuote> quotes = IntStream.range(0, TENORS.length)
            .mapToObj(i -> new SwapQuote(DefaultSwap.maturityOf(TODAY, TENORS[i]), SPREADS[i], 0))
            .toList();
    private final ImpliedFirm shares = new ImpliedFirm(new LelandToft(55, 0.04, 0.03, 2.2, 6.76, 0.2, 0.15), 50);

    private final StrataSwaps strata = new StrataSwaps(TODAY, TIMES, ZEROS, RECOVERY);
    private final ResolvedCdsTrade trade = strata.resolve(swap);
    private final List<ResolvedCdsTrade> trades = quotes.stream()
            .map(quote -> strata.resolve(new DefaultSwap(TODAY, quote.maturity(), 0.01)))
            .toList();

    private double spread = 0.016;

    @Setup
    public void showAccuracy() {
        System.out.printf(
                Locale.ROOT,
                "upfront: %.12f, and %.12f by Strata. Mean hazard to 8 years: %.12f, and %.12f%n",
                upfront(),
                strataUpfront(),
                bootstrap().cumulativeHazard(8) / 8,
                strataBootstrap().yValue(8));
    }

    @Benchmark
    public double upfront() {
        return QuotedSwap.atSpread(swap, spread, curve, RECOVERY).value().upfront();
    }

    @Benchmark
    public double strataUpfront() {
        return strata.upfront(trade, spread);
    }

    @Benchmark
    public HazardCurve bootstrap() {
        return SwapBootstrap.of(TODAY, quotes, curve, RECOVERY, BusinessDays.WEEKDAYS);
    }

    @Benchmark
    public NodalCurve strataBootstrap() {
        return strata.bootstrap(trades, SPREADS);
    }

    @Benchmark
    public double indexOption() {
        return payer(0.018).price(0.5);
    }

    @Benchmark
    public double indexOptionAtPriceStrike() {
        return payer(97).price(0.04);
    }

    @Benchmark
    public double indexOptionVol() {
        return payer(0.018).impliedVol(0.008);
    }

    private IndexOption payer(double strike) {
        return new IndexOption(IndexOption.Type.PAYER, ForwardIndex.of(swap, EXPIRY, spread, curve, RECOVERY), strike);
    }

    @Benchmark
    public LelandToftFirm firmFromSpread() {
        Cache.clearAll();
        return shares.fromSpread(swap, spread, curve, RECOVERY);
    }
}
