package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.numerics.factor.LossDistribution;
import org.stateprice.core.numerics.factor.LossLattice;
import org.stateprice.core.smile.Outcome;

/** The limited losses in one state, when a count of steps decides them: units of loss, or else defaults. */
final class LatticeLoss implements ConditionalLoss.InState {
    /** A whole tail is left out if it is less than this many negligible probabilities. */
    private static final double DROPPED = 100;

    /** Losses that are shared between steps are not exact anyway, so this many times as much is negligible. */
    private static final double SHARED_SLACK = 10;

    /** A state is minor if its chance of passing a kink is less than this many negligible probabilities. */
    private static final double MINOR = 1e10;

    /** A minor state's steps are this many times as long. */
    private static final double COARSENING = 8;

    /** With equal losses and no more steps than this, the distribution is as quick to find as a bound on its tails. */
    private static final int FEW_STEPS = 120;

    private static final int CHORDS = 16;

    private final int[] counts;
    private final double[] steps;
    private final double greatest;
    private final double longest;
    private final int largestGroup;

    /** Outside the largest group: the group of each name that loses one step, and the groups that lose any other. */
    private final int[] singleSteps;

    /** Small losses come first, which keeps the distribution narrow for longest. */
    private final int[] otherGroups;

    private final double[] singleStepPds;
    private final LossDistribution distribution;

    /** Each limited loss at each count of steps. */
    private final double[][] tables;

    /** Where each table turns from a line to a constant, in steps. It is empty if the tables are curves. */
    private final double[] kinks;

    private final double unit;

    /** Whether the pool is large enough for it to pay to look for states in which only the mean matters. */
    private final boolean mayClearKinks;

    /** The lattice for minor states, unless this one is exact. */
    private final @Nullable LatticeLoss coarse;

    private LatticeLoss(
            int[] counts,
            double[] steps,
            double[][] tables,
            double[] kinks,
            double unit,
            @Nullable LatticeLoss coarse) {
        this.coarse = coarse;
        this.counts = counts;
        this.steps = steps;
        this.greatest = IntStream.range(0, counts.length)
                .mapToDouble(g -> counts[g] * steps[g])
                .sum();
        this.longest = Arrays.stream(steps).max().orElseThrow();
        this.largestGroup = IntStream.range(0, counts.length)
                .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                .orElseThrow();
        this.singleSteps = IntStream.range(0, counts.length)
                .filter(g -> g != largestGroup && steps[g] == 1)
                .flatMap(g -> IntStream.range(0, counts[g]).map(name -> g))
                .toArray();
        this.otherGroups = IntStream.range(0, counts.length)
                .filter(g -> g != largestGroup && steps[g] != 1)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> steps[g]))
                .mapToInt(Integer::intValue)
                .toArray();
        this.singleStepPds = new double[singleSteps.length];
        this.distribution = new LossDistribution(tables[0].length - 1);
        this.tables = tables;
        this.kinks = kinks;
        this.unit = unit;
        this.mayClearKinks = kinks.length > 0 && (otherGroups.length > 0 || tables[0].length > FEW_STEPS);
    }

    /** Counts the loss itself, on names with any weights and fixed recoveries. */
    static LatticeLoss ofFixed(List<NameGroup> groups, double[] limits) {
        int[] counts = groups.stream().mapToInt(NameGroup::count).toArray();
        double[] losses = groups.stream().mapToDouble(NameGroup::meanLoss).toArray();
        LossLattice lattice =
                LossLattice.of(losses, counts, Arrays.stream(limits).max().orElseThrow());
        boolean isExact = Arrays.stream(losses).map(lattice::steps).allMatch(steps -> steps == Math.rint(steps));
        var coarse = new LossLattice(COARSENING * lattice.unit(), lattice.top());
        return on(lattice, counts, losses, limits, isExact ? null : on(coarse, counts, losses, limits, null));
    }

    private static LatticeLoss on(
            LossLattice lattice, int[] counts, double[] losses, double[] limits, @Nullable LatticeLoss coarse) {
        double[][] tables = new double[limits.length][lattice.cap() + 1];
        for (int i = 0; i < limits.length; i++) {
            double limit = limits[i];
            Arrays.setAll(tables[i], k -> Math.min(limit, k * lattice.unit()));
        }
        return new LatticeLoss(
                counts,
                Arrays.stream(losses).map(lattice::steps).toArray(),
                tables,
                Arrays.stream(limits).map(limit -> limit / lattice.unit()).toArray(),
                lattice.unit(),
                coarse);
    }

    /** Counts the defaults, on names with one weight and one law of recovery. */
    static LatticeLoss ofOneLaw(List<NameGroup> groups, double[] limits) {
        int[] counts = groups.stream().mapToInt(NameGroup::count).toArray();
        NameGroup any = groups.get(0);
        List<List<Outcome>> outcomes = Arrays.stream(limits)
                .mapToObj(limit -> OutcomesByDefaults.of(
                        new Layer(0, limit / any.weight()),
                        any.loss(),
                        Arrays.stream(counts).sum()))
                .toList();
        double[][] tables = new double[limits.length]
                [outcomes.stream().mapToInt(List::size).max().orElseThrow()];
        for (int i = 0; i < limits.length; i++) {
            double limit = limits[i];
            List<Outcome> after = outcomes.get(i);
            Arrays.setAll(
                    tables[i],
                    k -> k < after.size() ? limit * after.get(k).checked().loss() : limit);
        }
        return new LatticeLoss(
                counts, groups.stream().mapToDouble(group -> 1).toArray(), tables, new double[0], 0, null);
    }

    @Override
    public void find(double[] pds, double negligible, double[] means) {
        if (!mayClearKinks) {
            convolve(pds, negligible, means);
            return;
        }
        double mean = mean(pds);
        double crossing = anyCrossing(pds, mean);
        double dropped = coarse == null ? negligible : SHARED_SLACK * negligible;
        if (crossing < DROPPED * dropped) {
            Arrays.setAll(means, i -> unit * Math.min(mean, kinks[i]));
        } else if (coarse != null && crossing < MINOR * negligible) {
            coarse.convolve(pds, dropped, means);
        } else {
            convolve(pds, dropped, means);
        }
    }

    @Override
    public Optional<ConditionalLoss.InState> coarser() {
        return Optional.ofNullable(coarse);
    }

    private void convolve(double[] pds, double negligible, double[] means) {
        distribution.clear(negligible);
        add(largestGroup, pds);
        for (int name = 0; name < singleSteps.length; name++) {
            singleStepPds[name] = pds[singleSteps[name]];
        }
        distribution.addSingleSteps(singleStepPds);
        for (int group : otherGroups) {
            add(group, pds);
        }
        for (int i = 0; i < means.length; i++) {
            means[i] = distribution.mean(tables[i]);
        }
    }

    private void add(int group, double[] pds) {
        distribution.add(counts[group], steps[group], pds[group], 1 - pds[group]);
    }

    private double mean(double[] pds) {
        double mean = 0;
        for (int g = 0; g < pds.length; g++) {
            mean += counts[g] * pds[g] * steps[g];
        }
        return mean;
    }

    /** Bounds the probability that a kink lies between the loss and its mean. But for that, only the mean matters. */
    private double anyCrossing(double[] pds, double mean) {
        double square = 0;
        for (int g = 0; g < pds.length; g++) {
            square += counts[g] * pds[g] * steps[g] * steps[g];
        }
        double bound = 0;
        for (int i = 0; i < kinks.length && mean > 0; i++) {
            // This tilt is the best if the names are alike.
            double odds = kinks[i] * (greatest - mean) / (mean * (greatest - kinks[i]));
            bound += crossing(pds, kinks[i], Math.log(odds) * mean / square);
        }
        return bound;
    }

    /** Returns Chernoff's bound on the probability that the loss is above a kink, or below it if the tilt is negative. */
    private double crossing(double[] pds, double kink, double tilt) {
        // The exponential is convex, so chords between a few of its values bound it, and spare one for each name.
        double[] growth = new double[CHORDS + 2];
        double ratio = Math.exp(tilt * longest / CHORDS);
        growth[0] = 1;
        for (int end = 1; end < growth.length; end++) {
            growth[end] = ratio * growth[end - 1];
        }
        // By Hoeffding's lemma, this bounds what sharing a loss between two steps adds.
        double sharing = Math.exp(tilt * tilt / 8);
        double chordsAStep = CHORDS / longest;
        double exponent = -tilt * kink;
        double product = 1;
        for (int g = 0; g < pds.length; g++) {
            double place = steps[g] * chordsAStep;
            int chord = (int) place;
            double onDefault = growth[chord] + (place - chord) * (growth[chord + 1] - growth[chord]);
            double moment = 1 + pds[g] * (onDefault * (steps[g] == (long) steps[g] ? 1 : sharing) - 1);
            if (counts[g] == 1 && product > 1e-100 && product < 1e100) {
                product *= moment;
            } else {
                exponent += counts[g] * Math.log(moment);
            }
        }
        return Math.exp(exponent + Math.log(product));
    }
}
