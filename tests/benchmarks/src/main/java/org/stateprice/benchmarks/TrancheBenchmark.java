package org.stateprice.benchmarks;

import static org.stateprice.core.tranche.stateprice.TrancheMethod.EXACT;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stateprice.core.runtime.Cache;
import org.stateprice.core.smile.Smile;
import org.stateprice.core.smile.StatePrices;
import org.stateprice.core.tranche.Tranche;
import org.stateprice.core.tranche.stateprice.Obligor;
import org.stateprice.core.tranche.stateprice.Pool;
import org.stateprice.core.tranche.stateprice.PoolCalibration;
import org.stateprice.core.tranche.stateprice.TranchePricer;
import org.stateprice.core.tranche.stateprice.TrancheSimulation;

/**
 * Exact CDX tranche spreads beside the paper's simulation. The core keeps nothing between calls, so every row is cold.
 *
 * <p>One baseline runs to a standard error of 0.1 bp on the four tranches of the paper's table 3. The equity tranche is
 * noisier, and takes too long to repeat at 0.1 bp: its row stops at 1 bp, which is a hundredth of the paths.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TrancheBenchmark {
    private static final List<Tranche> FIVE = List.of(
            new Tranche(0, 0.03),
            new Tranche(0.03, 0.07),
            new Tranche(0.07, 0.1),
            new Tranche(0.1, 0.15),
            new Tranche(0.15, 0.3));
    private static final List<Tranche> FOUR = FIVE.subList(1, 5);
    private static final long PILOT_PATHS = 200_000;

    private final Smile smile = new Smile.Exponential(0.10816, 0.29053, 1.37683);
    private final StatePrices prices = new StatePrices(smile, 5, 0.042);
    private final Pool.Identical pool = calibrate(prices);
    private final Pool differentNames = listed(0);
    private final Pool differentRecoveries = listed(0.003);

    @Benchmark
    public List<Double> calibrateAndPriceFive() {
        var fresh = new StatePrices(smile, 5, 0.042);
        return spreads(FIVE, calibrate(fresh), fresh);
    }

    @Benchmark
    public List<Double> priceFour() {
        return spreads(FOUR, pool, prices);
    }

    @Benchmark
    public List<Double> priceFiveOnDifferentNames() {
        return spreads(FIVE, differentNames, prices);
    }

    @Benchmark
    public List<Double> priceFiveOnDifferentRecoveries() {
        Cache.clearAll();
        return spreads(FIVE, differentRecoveries, prices);
    }

    @Benchmark
    public TrancheSimulation baselineSimulateFourToATenthOfABp(FourToATenth run) {
        return TrancheSimulation.run(FOUR, pool, prices, run.paths);
    }

    @Benchmark
    public TrancheSimulation baselineSimulateFiveToOneBp(FiveToOne run) {
        return TrancheSimulation.run(FIVE, pool, prices, run.paths);
    }

    /** The paths that bring four tranches to 0.1 bp. */
    @State(Scope.Thread)
    public static class FourToATenth {
        private long paths;

        @Setup
        public void size(TrancheBenchmark benchmark) {
            paths = benchmark.pathsFor(FOUR, 1e-5);
        }
    }

    /** The paths that bring five tranches to 1 bp. */
    @State(Scope.Thread)
    public static class FiveToOne {
        private long paths;

        @Setup
        public void size(TrancheBenchmark benchmark) {
            paths = benchmark.pathsFor(FIVE, 1e-4);
        }
    }

    /** Sizes a simulation from a pilot run, and prints what that many paths achieve. */
    private long pathsFor(List<Tranche> tranches, double standardError) {
        double pilotError = Collections.max(
                TrancheSimulation.run(tranches, pool, prices, PILOT_PATHS).errors());
        long paths = Math.round(PILOT_PATHS * Math.pow(pilotError / standardError, 2));
        var simulation = TrancheSimulation.run(tranches, pool, prices, paths);
        List<Double> exact = spreads(tranches, pool, prices);
        System.out.printf(Locale.ROOT, "%n%d paths%n", paths);
        for (int i = 0; i < tranches.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%2.0f-%2.0f%%: exact %8.3f bp, simulated %8.3f bp, standard error %.3f bp%n",
                    100 * tranches.get(i).attach(),
                    100 * tranches.get(i).detach(),
                    1e4 * exact.get(i),
                    1e4 * simulation.spreads().get(i),
                    1e4 * simulation.errors().get(i));
        }
        return paths;
    }

    private static Pool.Identical calibrate(StatePrices prices) {
        return PoolCalibration.calibrate(0.00478, 0.4, 1, prices, 125, 0.4, 0.1);
    }

    private static Pool listed(double recoveryStep) {
        return new Pool.Listed(IntStream.range(0, 125)
                .mapToObj(i -> new Obligor(
                        0.1 + 0.002 * i,
                        0.5 + 0.06 * (i % 11),
                        0.22 + 0.02 * (i % 7),
                        0.4 + recoveryStep * (i - 62),
                        0.1))
                .toList());
    }

    private static List<Double> spreads(List<Tranche> tranches, Pool pool, StatePrices prices) {
        return tranches.stream()
                .map(tranche -> TranchePricer.spread(tranche, pool, prices, EXACT))
                .toList();
    }
}
