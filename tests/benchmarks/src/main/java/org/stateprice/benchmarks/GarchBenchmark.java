package org.stateprice.benchmarks;

import static org.stateprice.core.garch.Examples.HESTON_NANDI;
import static org.stateprice.core.garch.Examples.TABLE_1;
import static org.stateprice.core.garch.Examples.TABLE_1_SVG;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.stateprice.core.garch.Examples;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.calibration.CalibratedFamily;
import org.stateprice.core.garch.calibration.GarchCalibration;
import org.stateprice.core.garch.estimation.GarchFit;
import org.stateprice.core.garch.pricing.GarchOption;
import org.stateprice.core.garch.pricing.GarchPricer;
import org.stateprice.core.option.OptionType;
import org.stateprice.core.option.VolQuote;

/**
 * A 63-day at-the-money call, a fit to 6,564 returns, and calibrations to 50 quotes. The peers are Garch.py (QuantLib) and Garch.R (fGarch). They
 * use one core, so this is held to one too.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(jvmArgsAppend = "-XX:ActiveProcessorCount=1")
public class GarchBenchmark {
    private static final int DAYS = 63;
    private static final double VARIANCE = 1.2e-4;
    private static final double RATE = 0.034524;

    private final double[] returns = Examples.returns(TABLE_1, 6564, 1);
    private final List<VolQuote> quotes = quotes();

    @Benchmark
    public double ngarchCall() {
        return call(onGrid(TABLE_1), 100).price();
    }

    @Benchmark
    public double fiftyStrikes() {
        GarchPricer pricer = onGrid(TABLE_1);
        return IntStream.range(75, 125)
                .mapToDouble(strike -> call(pricer, strike).price())
                .sum();
    }

    @Benchmark
    public double svgCall() {
        return call(onGrid(TABLE_1.with(TABLE_1_SVG)), 100).price();
    }

    @Benchmark
    public double simulatedCall() {
        return call(GarchPricer.simulated(TABLE_1, DAYS, VARIANCE, GarchPricer.defaultPaths(TABLE_1, DAYS), 1), 100)
                .price();
    }

    @Benchmark
    public double hestonNandiCallByFourier() {
        return call(GarchPricer.fourier(HESTON_NANDI, DAYS, VARIANCE).orElseThrow(), 100)
                .price();
    }

    @Benchmark
    public GarchFit fit() {
        return GarchFit.of(returns, 0, GarchFit.Family.NGARCH, 252);
    }

    @Benchmark
    public GarchCalibration calibrateHestonNandi() {
        return GarchCalibration.of(quotes, CalibratedFamily.HESTON_NANDI);
    }

    @Benchmark
    public GarchCalibration calibrateNgarch() {
        return GarchCalibration.of(quotes, CalibratedFamily.NGARCH);
    }

    @Benchmark
    public GarchCalibration calibrateNgarchWithSvgShocks() {
        return GarchCalibration.of(quotes, CalibratedFamily.NGARCH_SVG);
    }

    /** The baseline: what a search over the prices of single options pays for each of its hundreds of trials. */
    @Benchmark
    public double oneTrialOfHestonNandiOptionByOption() {
        return quotes.stream()
                .mapToDouble(quote -> GarchPricer.fourier(HESTON_NANDI, quote.days(), VARIANCE)
                        .orElseThrow()
                        .option(quote.type(), quote.forward(), quote.strike(), 0, 0)
                        .impliedVol())
                .sum();
    }

    /** Ten strikes at each of five expiries, on a made-up smirk. Garch.py has the same. */
    private static List<VolQuote> quotes() {
        List<VolQuote> quotes = new ArrayList<>();
        for (int days : new int[] {21, 42, 63, 126, 252}) {
            for (int i = 0; i < 10; i++) {
                double score = -0.35 + 0.06 * i;
                double vol = 0.18 + 0.02 * days / 252 - 0.2 * score + 0.1 * score * score;
                quotes.add(new VolQuote(days, 100 * Math.exp(score * Math.sqrt(days / 252.0)), vol, 100));
            }
        }
        return quotes;
    }

    private static GarchPricer onGrid(GarchModel model) {
        return GarchPricer.onGrid(model, DAYS, VARIANCE).orElseThrow();
    }

    private static GarchOption call(GarchPricer pricer, double strike) {
        return pricer.option(OptionType.CALL, 100, strike, RATE, 0);
    }
}
