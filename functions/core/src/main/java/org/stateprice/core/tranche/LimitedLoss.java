package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The limited expected value E min(loss, limit), which is the expected loss of a base tranche, for some limits. One
 * that the pool cannot pass needs only the mean loss, and no model.
 */
public final class LimitedLoss {
    /** Where the lattice is not exact, the fine one is used on this many dates, and a coarse one on all. */
    private static final int FINE_DATES = 3;

    private final List<NameGroup> groups;
    private final double[] limits;
    private final double greatest;
    private final @Nullable ConditionalLoss conditional;

    LimitedLoss(List<NameGroup> groups, double[] limits) {
        this.groups = groups;
        this.limits = limits;
        this.greatest = NameGroup.greatestLoss(groups);
        double[] binding =
                Arrays.stream(limits).filter(limit -> binds(limit, greatest)).toArray();
        this.conditional = binding.length == 0 ? null : new ConditionalLoss(groups, binding);
    }

    /** Whether a loss can fall on both sides of a limit, rounding aside. */
    public static boolean binds(double limit, double greatestLoss) {
        return limit > 0 && limit < greatestLoss * (1 - 1e-12);
    }

    /**
     * Returns the mean at each limit, for each date. A coarse lattice's small error changes slowly with time, so it is measured on a few
     * dates and interpolated between them. One of those is the last, whose loss is most of a tranche's value.
     */
    double[][] overTime(FactorModel model, ReferencePool pool) {
        int dates = pool.legs().dates();
        Optional<ConditionalLoss> coarse = Optional.ofNullable(conditional)
                .filter(any -> dates > 2 * FINE_DATES)
                .flatMap(ConditionalLoss::coarser);
        double[][] means = new double[dates][];
        Arrays.setAll(means, date -> means(model, coarse.orElse(conditional), pool.pds(date)));
        if (coarse.isPresent()) {
            double[] errorBefore = new double[limits.length];
            for (int part = 1; part <= FINE_DATES; part++) {
                int before = dates * (part - 1) / FINE_DATES - 1;
                int end = dates * part / FINE_DATES - 1;
                double[] error = MathArrays.ebeSubtract(means[end], means(model, conditional, pool.pds(end)));
                for (int date = before + 1; date <= end; date++) {
                    double share = (double) (date - before) / (end - before);
                    for (int i = 0; i < limits.length; i++) {
                        means[date][i] -= (1 - share) * errorBefore[i] + share * error[i];
                    }
                }
                errorBefore = error;
            }
        }
        return means;
    }

    /** Takes each group's probability of default over all states. */
    private double[] means(FactorModel model, @Nullable ConditionalLoss inState, double[] pds) {
        double mean = 0;
        for (int g = 0; g < pds.length; g++) {
            mean += groups.get(g).count() * groups.get(g).meanLoss() * pds[g];
        }
        double[] bound = inState == null ? new double[0] : model.means(inState, pds);
        double[] means = new double[limits.length];
        int next = 0;
        for (int i = 0; i < limits.length; i++) {
            means[i] = Math.min(mean, binds(limits[i], greatest) ? bound[next++] : limits[i]);
        }
        return means;
    }
}
