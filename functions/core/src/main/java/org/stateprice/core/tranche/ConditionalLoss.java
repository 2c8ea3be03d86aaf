package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.factor.FactorQuadrature;
import org.stateprice.core.numerics.factor.Scores;
import org.stateprice.core.runtime.TimeLimit;
import org.stateprice.core.smile.Outcome;

/** E min(loss, limit) for some limits when the common factor is known, and its mean over the factor. For one thread. */
public final class ConditionalLoss {
    /** What may be dropped from a probability, once it is weighted by its state. */
    private static final double NEGLIGIBLE = 1e-15;

    private static final double COARSEST = 1e-6;

    private static final int MANY_NAMES = 50;

    /** The limited losses in one state. */
    interface InState {
        /**
         * Writes the mean at each limit.
         *
         * @param pds each group's probability of default in this state
         * @param negligible the size of a probability that need not be followed
         */
        void find(double[] pds, double negligible, double[] means);

        /**
         * Returns the same on a coarser lattice, if unequal losses are shared between the steps of one and so are not exact anyway.
         */
        default Optional<InState> coarser() {
            return Optional.empty();
        }
    }

    private final int[] counts;
    private final int limits;
    private final InState inState;
    private final boolean takesFewerNodes;
    private @Nullable HomogeneousLossTable byScore;

    /** Takes limits above 0. Names whose recoveries are random must have equal weights. */
    ConditionalLoss(List<NameGroup> groups, double[] limits) {
        this.counts = groups.stream().mapToInt(NameGroup::count).toArray();
        this.limits = limits.length;
        LossGivenDefault first = groups.get(0).loss();
        if (groups.stream().allMatch(group -> group.loss().isFixed())) {
            this.inState = LatticeLoss.ofFixed(groups, limits);
        } else if (groups.stream().allMatch(group -> group.loss().equals(first))) {
            this.inState = LatticeLoss.ofOneLaw(groups, limits);
        } else {
            this.inState = mixed(groups, limits);
        }
        this.takesFewerNodes =
                inState.coarser().isPresent() && Arrays.stream(counts).sum() >= MANY_NAMES;
    }

    private ConditionalLoss(ConditionalLoss fine, InState coarse) {
        this.counts = fine.counts;
        this.limits = fine.limits;
        this.inState = coarse;
        this.takesFewerNodes = fine.takesFewerNodes;
    }

    /** Returns a quicker and rougher form of this, at the same values of the factor, unless this one is exact. */
    Optional<ConditionalLoss> coarser() {
        return inState.coarser().map(coarse -> new ConditionalLoss(this, coarse));
    }

    public boolean isHomogeneous() {
        return counts.length == 1;
    }

    /** Returns the table of a homogeneous pool, which is built once. */
    public HomogeneousLossTable byScore() {
        if (byScore == null) {
            byScore = new HomogeneousLossTable(counts[0], score -> {
                double[] means = new double[limits];
                inState.find(new double[] {Normal.cdf(score)}, NEGLIGIBLE, means);
                return means;
            });
        }
        return byScore;
    }

    /** Returns the means over a factor, given which a name of a group defaults with probability Φ(intercept - slope × factor). */
    public double[] means(FactorQuadrature quadrature, double[] intercepts, double[] slopes) {
        var scores = new Scores(intercepts, slopes, counts);
        double[] pds = new double[counts.length];
        double[] means = new double[limits];
        double[] sums = new double[limits];

        quadrature.forEach(takesFewerNodes ? scores.withFewerNodes() : scores, (factor, weight) -> {
            TimeLimit.check();
            for (int g = 0; g < pds.length; g++) {
                pds[g] = scores.probability(g, factor);
            }
            inState.find(pds, Math.min(COARSEST, NEGLIGIBLE / Math.abs(weight)), means);
            for (int i = 0; i < limits; i++) {
                sums[i] += weight * means[i];
            }
        });
        return sums;
    }

    private static InState mixed(List<NameGroup> groups, double[] limits) {
        List<MixedRecoveryPayoff> payoffs = Arrays.stream(limits)
                .mapToObj(limit -> new MixedRecoveryPayoff(
                        groups, new Layer(0, limit / groups.get(0).weight())))
                .toList();
        return (pds, negligible, means) -> Arrays.setAll(
                means,
                i -> limits[i]
                        * payoffs.get(i)
                                .given(g -> new Outcome(pds[g], 1 - pds[g], 0))
                                .checked()
                                .loss());
    }
}
