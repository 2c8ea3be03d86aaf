package org.stateprice.core.structural.lelandtoft;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.stateprice.core.PricingException;
import org.stateprice.core.runtime.TimeLimit;
import org.stateprice.core.structural.Duan;

/**
 * Leland and Toft's model fitted to a history of equity values by Duan's (1994) maximum likelihood (Elkamhi 2008, eq.
 * 3.6).
 *
 * @param firm the firm at the last observation
 * @param drift the arithmetic expected return of the assets, payout included
 * @param rateCorrelation that of the assets' log returns with the changes in the rate; empty unless those vary
 * @param logLikelihood that of the log equity returns, which has no money unit
 */
public record LelandToftFit(
        LelandToftFirm firm,
        double drift,
        double assetsError,
        double volError,
        double driftError,
        OptionalDouble rateCorrelation,
        double logLikelihood) {

    /** Changes in the rate that differ by less than this are alike but for rounding. */
    private static final double SAME_CHANGE = 1e-12;

    /** Fits parallel histories, oldest first and evenly spaced. */
    public static LelandToftFit of(double[] equity, List<LelandToft> terms, double periodsPerYear) {
        return of(equity, terms, periodsPerYear, Duan.evenSteps(equity.length));
    }

    /**
     * Fits parallel histories, oldest first.
     *
     * @param steps the periods from each observation to the next: 1, or more across a gap
     */
    public static LelandToftFit of(double[] equity, List<LelandToft> terms, double periodsPerYear, double[] steps) {
        if (terms.size() != equity.length) {
            throw new PricingException(
                    "there must be terms for each of the %s equity values, but there are %s",
                    equity.length, terms.size());
        }
        var history = new History(equity, terms.toArray(LelandToft[]::new));
        Duan.Estimate estimate = Duan.fit(equity, history::payout, periodsPerYear, steps, history);
        return new LelandToftFit(
                terms.get(equity.length - 1).firm(estimate.assets(), estimate.vol()),
                estimate.drift(),
                estimate.assetsError(),
                estimate.volError(),
                estimate.driftError(),
                history.rateCorrelation(estimate.vol(), steps),
                estimate.logLikelihood());
    }

    /** Returns the assets at each observation of parallel histories, at one volatility, such as that of their fit. */
    public static double[] assets(double[] equity, List<LelandToft> terms, double vol) {
        return new History(equity, terms.toArray(LelandToft[]::new)).assets(vol);
    }

    private static final class History implements Duan.Model {
        private final double[] equity;
        private final LelandToft[] terms;

        /** The observations whose terms differ from those of the one before. */
        private final BitSet newTerms;

        History(double[] equity, LelandToft[] terms) {
            this.equity = equity;
            this.terms = terms;
            this.newTerms = new BitSet();
            IntStream.range(1, terms.length)
                    .filter(i -> !terms[i].equals(terms[i - 1]))
                    .forEach(newTerms::set);
        }

        double payout(int i) {
            return terms[i].payout();
        }

        @Override
        public void imply(double vol, double[] assets, double[] deltas) {
            var formulas = new LelandToftFormulas(terms[0], vol);
            // A new volatility moves each day's assets much as it moved the day before's.
            double shift = 0;
            for (int i = 0; i < equity.length; i++) {
                if (i % 256 == 255) {
                    TimeLimit.check();
                }
                if (newTerms.get(i)) {
                    formulas = new LelandToftFormulas(terms[i], vol);
                }
                double before = assets[i] > 0 || i == 0 ? assets[i] : assets[i - 1];
                LelandToftFirm firm = formulas.implied(equity[i], before + shift);
                shift = assets[i] > 0 ? firm.assets() - before : 0;
                assets[i] = firm.assets();
                deltas[i] = firm.delta();
            }
        }

        double[] assets(double vol) {
            double[] assets = new double[equity.length];
            imply(vol, assets, new double[equity.length]);
            return assets;
        }

        /** Both changes are scaled to one period, so that a long step does not outweigh the rest. */
        OptionalDouble rateCorrelation(double vol, double[] steps) {
            double[] changes = new double[equity.length - 1];
            boolean vary = false;
            for (int i = 0; i < changes.length; i++) {
                changes[i] = terms[i + 1].rate() - terms[i].rate();
                vary |= Math.abs(changes[i] - changes[0]) > SAME_CHANGE;
            }
            if (!vary) {
                return OptionalDouble.empty();
            }
            double[] assets = assets(vol);
            double[] returns = new double[changes.length];
            for (int i = 0; i < returns.length; i++) {
                returns[i] = Math.log(assets[i + 1] / assets[i]) / Math.sqrt(steps[i]);
                changes[i] /= Math.sqrt(steps[i]);
            }
            return OptionalDouble.of(new PearsonsCorrelation().correlation(returns, changes));
        }
    }
}
