package org.stateprice.core.structural.merton;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.runtime.Parallel;
import org.stateprice.core.structural.merton.AssetModel.Method;
import org.stateprice.core.structural.merton.GaussNewton.Trial;
import org.stateprice.core.structural.merton.Inversion.Solution;

/**
 * The q and α that best explain the credit spreads of a cross-section of firms, by least squares (Borland, Evnine and
 * Pochart 2004, section 4). At each trial, every firm's assets and vol are implied afresh from its equity.
 *
 * @param rmse the root mean square of the model's spreads less the market's
 * @param qError the standard error of q, if the errors in the spreads are independent and alike; it is only a guide
 *     where an estimate is at the end of its range
 * @param alphaError the same for α
 */
public record TailFit(AssetModel model, double rmse, double qError, double alphaError) {
    private static final int MIN_FIRMS = 3;
    private static final int MAX_FIRMS = 1000;

    /** The search does not resolve q or α more finely than this. */
    private static final double AT_THE_END = 1e-7;

    private static final Mesh COARSE = new Mesh(0.5);

    private static final double[] FIRST_QS = {1.1, 1.25, 1.4};
    private static final double[] FIRST_ALPHAS = {0.1, 0.4, 0.7, 1};

    /**
     * Fits the firms.
     *
     * @param rate the risk-free rate, continuously compounded
     * @throws PricingException if the search fails, or the method cannot value every firm at the best fit
     */
    public static TailFit of(List<ObservedFirm> firms, double rate, Method method) {
        if (firms.size() < MIN_FIRMS || firms.size() > MAX_FIRMS) {
            throw new PricingException(
                    "firms must hold from %s to %s firms, but holds %s", MIN_FIRMS, MAX_FIRMS, firms.size());
        }
        Bounds.RATE.check("rate", rate);
        GaussNewton search = search(firms, rate, method, Mesh.STANDARD);
        Trial start = roughFit(firms, rate, method)
                .flatMap(rough -> search.attempt(rough.q(), rough.alpha()))
                .orElseGet(() -> bestStart(search));
        GaussNewton.Minimum best = search.descend(start);
        var model = new AssetModel(best.trial().q(), best.trial().alpha(), method);
        return new TailFit(model, rmse(firms, rate, model), best.qError(), best.alphaError());
    }

    /** Most of a search can be made on a coarse mesh, at an eighth of the cost. The paper's method needs no mesh. */
    private static Optional<Trial> roughFit(List<ObservedFirm> firms, double rate, Method method) {
        if (method == Method.PAPER) {
            return Optional.empty();
        }
        GaussNewton search = search(firms, rate, method, COARSE);
        try {
            return Optional.of(search.descend(bestStart(search)).trial());
        } catch (PricingException leftToTheFineMesh) {
            return Optional.empty();
        }
    }

    private static GaussNewton search(List<ObservedFirm> firms, double rate, Method method, Mesh mesh) {
        return new GaussNewton((q, alpha) -> {
            var model = new AssetModel(q, alpha, method);
            return errors(firms, rate, model, model.newLaw(mesh), false);
        });
    }

    private static Trial bestStart(GaussNewton search) {
        return Parallel.map(
                        FIRST_QS.length * FIRST_ALPHAS.length,
                        i -> search.attempt(FIRST_QS[i / FIRST_ALPHAS.length], FIRST_ALPHAS[i % FIRST_ALPHAS.length]))
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Trial::squares))
                // If no start can be valued, the classical model either can or says which firm is at fault.
                .orElseGet(() -> search.trial(1, 1));
    }

    /** Returns the ends of their ranges on which q and α rest, such as "alpha = 1". */
    public List<String> constraints() {
        return Stream.concat(
                        constraint("q", model.q(), AssetModel.Q), constraint("alpha", model.alpha(), AssetModel.ALPHA))
                .toList();
    }

    private static Stream<String> constraint(String name, double value, Bounds range) {
        return Stream.of(range.low(), range.high())
                .filter(end -> Math.abs(value - end) < AT_THE_END)
                .map(end -> name + " = "
                        + BigDecimal.valueOf(end).stripTrailingZeros().toPlainString());
    }

    /** Returns the root mean square of a model's spreads less the market's. */
    public static double rmse(List<ObservedFirm> firms, double rate, AssetModel model) {
        Bounds.RATE.check("rate", rate);
        return rootMeanSquare(errors(firms, rate, model, model.law(), true));
    }

    /** Unchecked, the paper's negative spreads count as they stand, which keeps the sum of squares smooth. */
    private static double[] errors(
            List<ObservedFirm> firms, double rate, AssetModel model, AssetLaw law, boolean checked) {
        return IntStream.range(0, firms.size())
                .mapToDouble(i -> {
                    try {
                        return error(firms.get(i), rate, model, law, checked);
                    } catch (PricingException failure) {
                        throw new PricingException(
                                "firm %s in firms cannot be valued at q = %s and alpha = %s: %s",
                                i + 1, model.q(), model.alpha(), String.valueOf(failure.getMessage()));
                    }
                })
                .toArray();
    }

    private static double error(ObservedFirm firm, double rate, AssetModel model, AssetLaw law, boolean checked) {
        Solution implied = new Inversion(model, law, firm.face(), firm.maturity(), rate)
                .fromEquity(firm.equity(), firm.equityVol());
        if (checked) {
            law.check(implied.leverage(), implied.scale());
        }
        return law.totalSpread(implied.leverage(), implied.scale()) / firm.maturity() - firm.spread();
    }

    private static double rootMeanSquare(double[] errors) {
        return Math.sqrt(StatUtils.sumSq(errors) / errors.length);
    }
}
