package org.stateprice.core.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stateprice.core.numerics.GaussLegendre;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.runtime.TimeLimit;

/**
 * Chooses values of the factor, by splitting panels until the book's loss changes smoothly, or hardly at all, across
 * each. Unlike the quadrature of a tranche it allows a correlation of 1, and weighs each issuer by its size, which saves
 * most of the nodes on a large book.
 */
final class FactorNodes {
    record Node(double factor, double weight) {}

    private static final GaussLegendre RULE = new GaussLegendre(8);

    /** A normal factor lies beyond this with a probability of 6e-16. */
    private static final int REACH = 8;

    private static final double NEGLIGIBLE = 1e-13;

    /** The standard deviations by which the defaults may move across a smooth panel: one for each node. */
    private static final double MAX_DISTANCE = 8;

    /** The rule integrates Φ over this span of its argument to about 1e-11. */
    private static final double MAX_SCORE_MOVE = 2;

    /** A rough panel may move the loss by this share, which leaves the nearest node within 0.2% of any quantile. */
    private static final double MAX_MOVE = 0.02;

    /** The same, times the panel's share of the tail. A tenth of it is the worst error in expected shortfall. */
    private static final double MAX_TAIL_MOVE = 3e-4;

    /** The least tail that can be asked for. Far beyond it lies no quantile, and only the mean loss matters. */
    private static final double MIN_TAIL = 1e-6;

    /** A panel's ends are read this far inside, so that a step on its edge is not in it. */
    private static final double INSET = 1e-10;

    private final Issuers issuers;
    private final double[] steps;
    private final double grossExpectedLoss;
    private final List<Node> nodes = new ArrayList<>();

    private FactorNodes(Issuers issuers) {
        this.issuers = issuers;
        this.steps = issuers.steps();
        this.grossExpectedLoss = IntStream.range(0, issuers.count())
                .mapToDouble(i -> Math.abs(issuers.total(i)) * issuers.pd(i))
                .sum();
    }

    static List<Node> of(Issuers issuers) {
        if (IntStream.range(0, issuers.count()).allMatch(i -> issuers.score(i).slope() == 0)) {
            return List.of(new Node(0, 1));
        }
        var chosen = new FactorNodes(issuers);
        for (int from = -REACH; from < REACH; from++) {
            chosen.cover(from, from + 1);
        }
        return List.copyOf(chosen.nodes);
    }

    private void cover(double from, double to) {
        TimeLimit.check();
        double mass = Normal.cdf(to) - Normal.cdf(from);
        if (mass > NEGLIGIBLE
                && to - from > 4 * INSET
                && !isResolved(from, to, mass / Math.max(MIN_TAIL, Normal.cdf(to)))) {
            double[] inside = Arrays.stream(steps)
                    .filter(step -> step > from + INSET / 2 && step < to - INSET / 2)
                    .toArray();
            double split = inside.length > 0 ? inside[inside.length / 2] : 0.5 * (from + to);
            cover(from, split);
            cover(split, to);
            return;
        }
        for (int i = 0; i < RULE.points(); i++) {
            double factor = RULE.node(i, from, to);
            nodes.add(new Node(factor, RULE.weight(i, from, to) * Normal.density(factor)));
        }
    }

    private boolean isResolved(double from, double to, double shareOfTail) {
        double[] worse = issuers.pdsAt(from + INSET);
        double[] better = issuers.pdsAt(to - INSET);
        double squaredDistance = 0;
        double move = 0;
        double level = 0;
        boolean steep = false;
        for (int i = 0; i < worse.length; i++) {
            double size = Math.abs(issuers.total(i));
            double change = worse[i] - better[i];
            level += size * better[i];
            if (issuers.names(i) * change > NEGLIGIBLE && size > 0) {
                double middle = better[i] + change / 2;
                squaredDistance += issuers.names(i) * change * change / Math.max(change / 4, middle * (1 - middle));
                move += size * change;
                steep |= issuers.score(i).steepness() * (to - from) > MAX_SCORE_MOVE;
            }
        }
        double share = move / Math.max(level, grossExpectedLoss);
        return (!steep && squaredDistance <= MAX_DISTANCE * MAX_DISTANCE)
                || ((share <= MAX_MOVE || (!steep && Normal.cdf(to) < MIN_TAIL / 100))
                        && share * shareOfTail <= MAX_TAIL_MOVE);
    }
}
