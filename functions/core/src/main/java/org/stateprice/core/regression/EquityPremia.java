package org.stateprice.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;

/**
 * Expected excess returns by Fama and MacBeth's (1973) two passes. The first regresses each stock on the factors, with an
 * intercept, for its betas. The second regresses each period's returns on the betas, and the mean coefficients are the
 * factors' prices.
 */
public final class EquityPremia {
    /**
     * The history of a stock's excess return, or of a factor.
     *
     * @param values one for each period, and NaN where there is none
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only read, during one call.
    public record History(String name, double[] values) {}

    private EquityPremia() {}

    /**
     * Returns each stock's betas times the factors' prices, as a return for one period. A stock's betas use the periods
     * that it has. A period is passed over if it lacks a factor, or has fewer stocks than there are prices to find.
     *
     * @param intercept whether the second pass has an intercept, which is then no part of the premia
     * @throws PricingException if a stock has too few periods, or the factors or the betas are collinear
     */
    public static double[] of(List<History> stocks, List<History> factors, boolean intercept) {
        Bounds.closed(1, Sample.MAX_REGRESSORS).check("the number of factors", factors.size());
        int length = factors.get(0).values().length;
        for (List<History> histories : List.of(stocks, factors)) {
            if (histories.stream().anyMatch(history -> history.values().length != length)) {
                throw new PricingException("returns and factors must all have %s periods", length);
            }
        }
        int[] periods = IntStream.range(0, length)
                .filter(t -> factors.stream().noneMatch(factor -> Double.isNaN(factor.values()[t])))
                .toArray();
        double[][] byPeriod = new double[length][];
        Arrays.setAll(
                byPeriod,
                t -> factors.stream().mapToDouble(factor -> factor.values()[t]).toArray());
        List<double[]> betas = stocks.stream()
                .map(stock -> betas(stock, factors, periods, byPeriod))
                .toList();
        double[] prices = prices(stocks, betas, factors, periods, intercept);
        return betas.stream()
                .mapToDouble(beta -> IntStream.range(0, prices.length)
                        .mapToDouble(k -> beta[k] * prices[k])
                        .sum())
                .toArray();
    }

    private static double[] betas(History stock, List<History> factors, int[] periods, double[][] factorsByPeriod) {
        List<double[]> rows = new ArrayList<>();
        for (int t : periods) {
            if (!Double.isNaN(stock.values()[t])) {
                rows.add(row(factorsByPeriod[t], stock.values()[t]));
            }
        }
        if (rows.size() < factors.size() + 2) {
            throw new PricingException(
                    "each column of returns must share at least %s rows with the factors, but %s shares %s",
                    factors.size() + 2, stock.name(), rows.size());
        }
        return slopes(rows, true, "in the rows of " + stock.name() + ", the factors", factors, "is constant");
    }

    private static double[] prices(
            List<History> stocks, List<double[]> betas, List<History> factors, int[] periods, boolean intercept) {
        int needed = factors.size() + (intercept ? 1 : 0);
        double[] sum = new double[factors.size()];
        int count = 0;
        int most = 0;
        for (int t : periods) {
            List<double[]> rows = IntStream.range(0, stocks.size())
                    .filter(i -> !Double.isNaN(stocks.get(i).values()[t]))
                    .mapToObj(i -> row(betas.get(i), stocks.get(i).values()[t]))
                    .toList();
            most = Math.max(most, rows.size());
            if (rows.size() >= needed) {
                WithinBetween.addTo(
                        sum, 1, slopes(rows, intercept, "the betas on the factors", factors, "sets no stock apart"));
                count++;
            }
        }
        if (count == 0) {
            throw new PricingException(
                    "returns must have at least %s stocks in one row to price these factors, but has %s", needed, most);
        }
        double sections = count;
        return Arrays.stream(sum).map(total -> total / sections).toArray();
    }

    private static double[] slopes(
            List<double[]> rows, boolean intercept, String subject, List<History> factors, String whenConstant) {
        LeastSquares fit = LeastSquares.of(rows, intercept)
                .checkIndependent(subject, column -> factors.get(column - 1).name(), whenConstant);
        return IntStream.range(intercept ? 1 : 0, fit.rank())
                .mapToDouble(fit::coefficient)
                .toArray();
    }

    private static double[] row(double[] x, double y) {
        double[] row = new double[x.length + 2];
        row[Sample.INTERCEPT] = 1;
        System.arraycopy(x, 0, row, 1, x.length);
        row[x.length + 1] = y;
        return row;
    }
}
