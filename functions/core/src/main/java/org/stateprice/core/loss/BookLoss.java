package org.stateprice.core.loss;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.loss.FactorNodes.Node;
import org.stateprice.core.loss.LossTable.Tail;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.runtime.TimeLimit;
import org.stateprice.core.runtime.TimedLock;

/**
 * The distribution of a book's default losses by one horizon. An issuer defaults when √correlation × a common normal
 * factor, plus its own normal risk, falls below the quantile of its pd.
 *
 * <p>The distribution is found on construction, so further levels of confidence cost little. Threads may share one.
 */
public final class BookLoss {
    private static final Bounds CONFIDENCE = Bounds.closed(0.000001, 0.999999).asDecimal();
    private static final int MAX_POSITIONS = 200_000;

    /** An issuer this many times a quantile makes the lattice too coarse for it. */
    private static final double GIANT = 3;

    /** A quantile is surely right to this share of itself and of the largest issuer on the lattice. */
    private static final double QUANTILE_MARGIN = 1.0 / 64;

    /** A quantile this close to a whole number of units is one, but for rounding. */
    private static final double ROUNDING = 1e-6;

    private final List<Exposure> positions;
    private final Issuers issuers;
    private final List<Node> nodes;
    private final double standardDeviation;
    private final LossTable whole;
    private final Map<Integer, LossTable> withoutGiants = new HashMap<>();
    private final LongConsumer growth;
    private final TimedLock lock = new TimedLock();

    /**
     * Finds the distribution. Positions of one issuer must have the same pd, correlation and names.
     *
     * @param growth is told the bytes of each table that is made, now or later, for the sake of a cache
     */
    public BookLoss(List<Exposure> positions, LongConsumer growth) {
        if (positions.isEmpty() || positions.size() > MAX_POSITIONS) {
            throw new PricingException("exposures must have 1 to %s rows, but has %s", MAX_POSITIONS, positions.size());
        }
        this.growth = growth;
        this.positions = List.copyOf(positions);
        this.issuers = new Issuers(this.positions);
        this.nodes = FactorNodes.of(issuers);
        this.standardDeviation = issuers.unit() * Math.sqrt(variance(issuers, nodes));
        this.whole = newTable(0);
    }

    public double expectedLoss() {
        return positions.stream()
                .mapToDouble(position -> position.pd() * position.lossOnDefault())
                .sum();
    }

    public double standardDeviation() {
        return standardDeviation;
    }

    /** Returns the least loss that is exceeded with a probability of at most 1 - confidence. */
    public double valueAtRisk(double confidence) {
        return money(quantile(tableFor(confidence).tail(1 - confidence)));
    }

    /** Returns the mean of the worst 1 - confidence of outcomes. */
    public double expectedShortfall(double confidence) {
        Tail tail = tableFor(confidence).tail(1 - confidence);
        return money(Math.max(quantile(tail), Math.min(issuers.greatestLoss(), tail.mean())));
    }

    /** Returns each position's mean loss in the worst 1 - confidence of outcomes. They add up to the expected shortfall. */
    public double[] contributions(double confidence) {
        LossTable table = tableFor(confidence);
        LossTable.Defaults inTail = table.defaultsIn(table.tail(1 - confidence));
        double[] pds = inTail.pds();
        double[] poolScores = IntStream.range(0, pds.length)
                .mapToDouble(i -> inTail.factor().scoreOf(issuers.score(i)))
                .toArray();
        double[] parts = new double[positions.size()];
        double net = 0;
        double gross = 0;
        for (int row = 0; row < parts.length; row++) {
            Exposure position = positions.get(row);
            int i = issuers.rankOf(row);
            double pd = issuers.pd(i) == 1 ? 1 : Math.max(0, Math.min(1, pds[i]));
            PoolScore own = PoolScore.of(position.pd(), position.correlation());
            // A position that was pooled with others is corrected to its own pd and correlation.
            double shift = own.equals(issuers.score(i)) ? 0 : inTail.factor().scoreOf(own) - poolScores[i];
            parts[row] = position.lossOnDefault() * (shift == 0 ? pd : Normal.cdf(Normal.quantile(pd) + shift));
            net += parts[row];
            gross += parts[row] * Math.signum(issuers.size(i));
        }
        // The lattice leaves a small gap, which is shared in proportion.
        double gap = gross == 0 ? 0 : (expectedShortfall(confidence) - net) / gross;
        Arrays.setAll(parts, row -> parts[row] * (1 + gap * Math.signum(issuers.size(issuers.rankOf(row)))) + 0.0);
        return parts;
    }

    /** Sets aside issuers whose default is sure to put the loss far beyond the quantile, until there are none. */
    private LossTable tableFor(double confidence) {
        CONFIDENCE.check("confidence", confidence);
        LossTable table = whole;
        while (table.giants() < issuers.count()) {
            double largest = issuers.size(table.giants());
            double reach = Math.max(0, table.tail(1 - confidence).quantile() - issuers.leastLoss());
            double beyond = reach + QUANTILE_MARGIN * (reach + largest);
            if (largest <= 0 || largest <= GIANT * beyond) {
                break;
            }
            // A power of 2, so that nearby levels share a table.
            double cutoff = Math.scalb(2.0, Math.getExponent(beyond));
            int giants = table.giants();
            while (giants < issuers.count() && issuers.size(giants) > cutoff) {
                giants++;
            }
            table = tableWithout(giants);
        }
        return table;
    }

    private LossTable tableWithout(int giants) {
        return lock.holding(() -> withoutGiants.computeIfAbsent(giants, this::newTable));
    }

    private LossTable newTable(int giants) {
        var table = new LossTable(issuers, nodes, giants);
        growth.accept(table.bytes());
        return table;
    }

    private double quantile(Tail tail) {
        double nearest = Math.rint(tail.quantile());
        return issuers.areWhole() && Math.abs(tail.quantile() - nearest) < ROUNDING
                ? nearest
                : Math.max(issuers.leastLoss(), Math.min(issuers.greatestLoss(), tail.quantile()));
    }

    private double money(double units) {
        return issuers.certainLoss() + issuers.unit() * units;
    }

    private static double variance(Issuers issuers, List<Node> nodes) {
        double variance = 0;
        for (Node node : nodes) {
            TimeLimit.check();
            double[] pds = issuers.pdsAt(node.factor());
            double surprise = 0;
            double own = 0;
            for (int i = 0; i < pds.length; i++) {
                double size = issuers.size(i);
                surprise += issuers.total(i) * (pds[i] - issuers.pd(i));
                own += issuers.total(i) * size * pds[i] * (1 - pds[i]);
            }
            variance += node.weight() * (surprise * surprise + own);
        }
        return variance;
    }
}
