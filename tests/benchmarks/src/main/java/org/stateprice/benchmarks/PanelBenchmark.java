package org.stateprice.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/**
 * PANEL_REGRESSION with clustered errors, from cells to table, in a small heap: 100,000 rows of 15 regressors, for 5,000
 * named entities that each miss a fifth of the periods. Its baseline is peers/Panel.R.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(jvmArgsAppend = "-Xmx256m")
public class PanelBenchmark {
    private static final int ENTITIES = 5000;
    private static final int ROWS_EACH = 20;
    private static final int ROWS = ENTITIES * ROWS_EACH;
    private static final int REGRESSORS = 15;

    @Param({"pooled", "fixed", "random", "fixed_ar1", "random_ar1"})
    public String model = "";

    private final Catalog catalog = StatePrice.catalog();
    private final Random random = new Random(1);
    private final Grid x = Grid.of(ROWS, REGRESSORS, (row, column) -> Value.of(random.nextGaussian()));
    private final Grid entities = Grid.of(ROWS, 1, (row, column) -> Value.of("Firm " + row / ROWS_EACH));
    private final double[] periods = new double[ROWS];
    private final double[] explained = new double[ROWS];
    private Grid times = entities;
    private Grid y = entities;

    @Setup
    public void simulate() {
        for (int row = 0; row < ROWS; ) {
            double effect = random.nextGaussian();
            double error = random.nextGaussian() / 0.8;
            int end = row + ROWS_EACH;
            for (int period = 1; row < end; period++) {
                error = 0.6 * error + random.nextGaussian();
                if (random.nextDouble() < 0.8) {
                    periods[row] = period;
                    explained[row] = ((Value.Num) x.at(row, 0)).value() + effect + error;
                    row++;
                }
            }
        }
        times = Grid.of(ROWS, 1, (row, column) -> Value.of(periods[row]));
    }

    /** Changes one cell, so that no answer comes from the cache. */
    @Setup(Level.Invocation)
    public void edit() {
        explained[0] += 1e-6;
        y = Grid.of(ROWS, 1, (row, column) -> Value.of(explained[row]));
    }

    @Benchmark
    public Value regression() {
        Value table = catalog.calculate(
                new Call("PANEL_REGRESSION", List.of(y, x, entities, times, Value.of(model), Value.of("clustered"))));
        if (table instanceof Value.Failure failure) {
            throw new IllegalStateException(failure.cause());
        }
        return table;
    }
}
