package org.stateprice.core.callable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.callable.model.JointModel;
import org.stateprice.core.callable.timeline.Period;
import org.stateprice.core.callable.timeline.Strikes;
import org.stateprice.core.credit.RiskyFirm;

/**
 * Chooses the coarsest time steps. Each period is crossed backwards in steps of the length that suits the moment, and the
 * last takes what is left, so the steps change continuously with dates and parameters.
 *
 * <p>The lengths are empirical, in years. Making a window's steps or the grading 1.5 times larger or smaller moves the six
 * prices of {@link Mesh} by under 0.0003 per 100.
 */
final class TimeSteps {
    private static final double MAX_STEP = 1;
    private static final double MAX_STEP_IN_WINDOW = 0.25;

    /** Beyond this many years a window weighs little, so its steps under a {@link Ceiling} grow in proportion. */
    private static final double NEAR = 10;

    /** A plane has only splitting to follow the kink of a make-whole call, which takes short steps. */
    private static final double MAX_STEP_UNDER_MAKE_WHOLE = MAX_STEP_IN_WINDOW / 4;

    /** Beyond this many years those steps grow in proportion too. */
    private static final double NEAR_UNDER_MAKE_WHOLE = 2.5;

    /** The first step back from the close of a window, where the exercise boundary moves as the root of time. */
    private static final double FIRST_IN_WINDOW = MAX_STEP_IN_WINDOW / 10;

    /** Near settlement a step is at most this share of the time from it, so that today's node sees no ripples. */
    private static final double GRADING = 0.4;

    /** No step is shorter than this share of the horizon for the sake of a front. It bounds their number. */
    private static final double MIN_SHARE = 1e-4;

    /** A curve with more knots than this has such short pieces that a step may average over them. */
    private static final int MAX_KNOTS = 200;

    private final List<Period> periods;
    private final Mesh mesh;
    private final JointModel model;
    private final HullWhite rates;
    private final Optional<RiskyFirm> firm;
    private final Mesh.Front front;
    private final double[] knots;
    private final double longest;
    private final double shortest;

    TimeSteps(List<Period> periods, Mesh mesh, JointModel model) {
        this.periods = periods;
        this.mesh = mesh;
        this.model = model;
        rates = model.rates();
        firm = model.riskyFirm();
        front = firm.map(mesh::front).orElse(new Mesh.Front(1, 0));
        double[] all = DoubleStream.concat(
                        Arrays.stream(rates.curve().knots()),
                        Arrays.stream(model.issuer().hazards().knots()))
                .sorted()
                .toArray();
        knots = all.length <= MAX_KNOTS ? all : new double[0];
        double lowestGap = rates.isRandom() ? mesh.gaps().low() : 0;
        shortest = MIN_SHARE * periods.get(periods.size() - 1).end();
        longest = Math.max(shortest, Math.min(MAX_STEP, 0.5 / Math.abs(lowestGap)));
    }

    /** Returns each period's times, from its end down to its start. */
    double[][] times() {
        double[][] times = new double[periods.size()][];
        Strikes laterWindow = Strikes.NONE;
        double windowEnd = 0;
        double nextPut = Double.POSITIVE_INFINITY;
        for (int k = times.length - 1; k >= 0; k--) {
            Period period = periods.get(k);
            windowEnd = period.window().equals(laterWindow) ? windowEnd : period.end();
            laterWindow = period.window();
            nextPut = period.atEnd().hasPut() ? period.end() : nextPut;
            times[k] = cross(period, windowEnd, nextPut);
        }
        return times;
    }

    private double[] cross(Period period, double windowEnd, double nextPut) {
        DoubleStream.Builder times = DoubleStream.builder();
        double time = period.end();
        do {
            times.add(time);
            double length = Math.min(longest, GRADING * (time + periods.get(0).end() / 2));
            length = Math.min(length, Math.max(shortest, forFront(time)));
            if (period.window().any()) {
                double usual =
                        period.isSplit(model) ? MAX_STEP_IN_WINDOW : MAX_STEP_IN_WINDOW * Math.max(1, time / NEAR);
                length = Math.min(length, Math.min(usual, FIRST_IN_WINDOW + windowEnd - time));
            }
            if (firm.isPresent()
                    && rates.isRandom()
                    && period.window().floating().makeWhole()) {
                length = Math.min(length, MAX_STEP_UNDER_MAKE_WHOLE * Math.max(1, time / NEAR_UNDER_MAKE_WHOLE));
            }
            if (firm.isPresent() && !period.window().hasPut() && Double.isFinite(nextPut)) {
                length = Math.min(length, Math.max(shortest, forPut(firm.get(), time, nextPut - time)));
            }
            time = Math.max(time - length, knotBefore(time));
        } while (time > period.start() + Period.SAME_TIME);
        return times.add(period.start()).build().toArray();
    }

    /** Steps are short while a firm drifts into default, and lengthen once it is all but sure to have arrived. */
    private double forFront(double time) {
        return 2 * front.arrival() / front.resolution() * (1 + Math.pow(time / (1.5 * front.arrival()), 4));
    }

    /**
     * A put lifts the value at the barrier from the recovery to the strike. A falling drift carries that cliff up the
     * axis, and a step must not move it by more than half its width.
     */
    private double forPut(RiskyFirm issuer, double time, double wait) {
        double fall = Math.sqrt(rates.variance(time)) - mesh.drift(issuer, time, time + MAX_STEP);
        if (fall <= 0) {
            return MAX_STEP;
        }
        double crossover = issuer.vol() * issuer.vol() / (fall * fall);
        return 0.5 * mesh.deviation(issuer, crossover + wait) / fall;
    }

    private double knotBefore(double time) {
        int found = Arrays.binarySearch(knots, time - Period.SAME_TIME);
        int before = found >= 0 ? found : -found - 2;
        return before < 0 ? 0 : knots[before];
    }
}
