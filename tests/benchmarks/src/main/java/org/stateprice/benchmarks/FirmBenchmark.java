package org.stateprice.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.credit.BondPremium;
import org.stateprice.core.credit.Issuer;
import org.stateprice.core.credit.RiskyFirm;
import org.stateprice.core.credit.SimulatedFirm;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.curve.SvenssonCurve;
import org.stateprice.core.runtime.Cache;
import org.stateprice.core.structural.lelandtoft.LelandToft;
import org.stateprice.core.structural.lelandtoft.LelandToftFit;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** The work for one bond transaction: a Leland-Toft fit to the share prices, and the split of the bond's spread. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FirmBenchmark {
    private final SimulatedFirm year = SimulatedFirm.of(250, 0.2, 0, 1);
    private final SimulatedFirm decade = SimulatedFirm.of(2500, 0.2, 0, 1);
    private final SimulatedFirm yearOfMovingRates = SimulatedFirm.of(250, 0.2, 0.008, 1);
    private final Issuer firm = new RiskyFirm(100, 45, 0.2, 0.029);
    private final Bond bond = new TermBond(10, 0.07, 2);
    private final Curve flat = new FlatCurve(0.05);
    private final Curve svensson = new SvenssonCurve(0.045, -0.02, -0.03, 0.04, 2, 8);

    @Setup
    public void showAccuracy() {
        System.out.printf(
                Locale.ROOT,
                "vol: %.8f fitted, %.8f by the baseline%n",
                year.fit().firm().vol(),
                baselineFit250Days());
    }

    @Benchmark
    public LelandToftFit fit250Days() {
        return year.fit();
    }

    @Benchmark
    public LelandToftFit fit2500Days() {
        return decade.fit();
    }

    /** Each day has a barrier of its own. */
    @Benchmark
    public LelandToftFit fit250DaysOfMovingRates() {
        return yearOfMovingRates.fit();
    }

    /** LT_PANEL from its cells, on every core: 1,000 fits of 250 days, among 40 firms whose debt changes daily. */
    @Benchmark
    public Value panelOf1000Fits(Trades trades) {
        return trades.fit();
    }

    /** A long table of 40,000 rows, and 25 trades for each firm. */
    @State(Scope.Thread)
    public static class Trades {
        private static final int FIRMS = 40;
        private static final int DAYS = 1000;

        /** A Monday. */
        private static final double FIRST_DAY = 43_836;

        private final Grid history;
        private final Grid requests = Grid.of(
                25 * FIRMS, 2, (i, j) -> j == 0 ? Value.of("Firm " + i % FIRMS) : weekday(DAYS - 1 - 30 * (i / FIRMS)));
        private double rate = 0.04;

        public Trades() {
            List<List<Value>> rows = new ArrayList<>();
            rows.add(Stream.of("firm", "date", "equity", "principal", "payout")
                    .map(Value::of)
                    .toList());
            for (int firm = 0; firm < FIRMS; firm++) {
                double[] equity = SimulatedFirm.of(DAYS, 0.12, 0, firm).equity();
                for (int day = 0; day < DAYS; day++) {
                    rows.add(List.of(
                            Value.of("Firm " + firm),
                            weekday(day),
                            Value.of(equity[day]),
                            Value.of(50 + day / 200.0),
                            Value.of(0.029)));
                }
            }
            history = Grid.ofRows(rows);
        }

        @Setup
        public void showFits() {
            long good = fit().cells().stream().filter(Value.of("OK")::equals).count();
            System.out.printf(Locale.ROOT, "%d of %d fits are OK%n", good, requests.rows());
        }

        /** Each call has a rate of its own, so that none is answered from the cache. */
        Value fit() {
            rate = Math.nextUp(rate);
            return StatePrice.catalog().calculate(new Call("LT_PANEL", List.of(history, requests, Value.of(rate))));
        }

        private static Value weekday(int day) {
            return Value.of(FIRST_DAY + 7 * (day / 5) + day % 5);
        }
    }

    /** The same likelihood from library solvers: Brent's search for the volatility, and his root for each day's assets. */
    @Benchmark
    public double baselineFit250Days() {
        return new BrentOptimizer(1e-8, 1e-12)
                .optimize(
                        new UnivariateObjectiveFunction(this::logLikelihood),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0.01, 1),
                        new MaxEval(200))
                .getPoint();
    }

    @Benchmark
    public BondPremium premiumOnAFlatCurve() {
        return BondPremium.of(firm, bond, flat, 0.4, 0.04);
    }

    @Benchmark
    public BondPremium premiumOnASvenssonCurve() {
        Cache.clearAll();
        return BondPremium.of(firm, bond, svensson, 0.4, 0.04);
    }

    private double logLikelihood(double vol) {
        LelandToft terms = year.terms().get(0);
        double[] returns = new double[year.equity().length - 1];
        double logJacobian = 0;
        double previous = 0;
        for (int i = 0; i <= returns.length; i++) {
            double equity = year.equity()[i];
            double assets = new BrentSolver(1e-12)
                    .solve(200, v -> terms.firm(v, vol).equity() - equity, equity / 2, equity + 2 * terms.principal());
            if (i > 0) {
                returns[i - 1] = Math.log(assets / previous);
                logJacobian += Math.log(terms.firm(assets, vol).equityElasticity());
            }
            previous = assets;
        }
        return -returns.length * (Math.log(vol) + 126 * StatUtils.populationVariance(returns) / (vol * vol))
                - logJacobian;
    }
}
