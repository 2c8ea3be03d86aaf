package org.stateprice.core.tranche.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Minimum;
import org.stateprice.core.numerics.Roots;
import org.stateprice.core.tranche.Tranche;
import org.stateprice.core.tranche.TrancheValue;

/** Looks for the correlations at which a tranche is worth a price, and says what it could be worth if there are none. */
final class CorrelationSearch {
    private static final double HIGHEST = 0.999;
    private static final double TOLERANCE = 1e-11;

    /** Values, per 1 of the pool, that are closer than this cannot be told apart. */
    private static final double NOISE = 1e-11;

    /** A root is refused unless a move of this size in it shows above the noise. */
    private static final double RESOLUTION = 1e-3;

    private static final double ROUGH_TOLERANCE = 1e-3;
    private static final int MAX_SECANT_STEPS = 8;

    /** The secant method ends when the upfront is this close to the quote. */
    private static final double REPRICED = 3e-11;

    /** It is trusted only where the value moves this many times more than the least that tells a root apart. */
    private static final double STEEP = 100;

    /** A rough model's upfront is taken to be off by at most this, plus this many times its error at its roots. */
    private static final double MIN_MARGIN = 2e-3;

    private static final double BIASES = 5;

    /** Where a compound correlation is first sought. A value turns fastest near both ends. */
    private static final double[] SCAN = {
        0, 0.002, 0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.96, 0.99, 0.998, HIGHEST
    };

    private final Tranche tranche;
    private final double upfront;
    private final double running;
    private final DoubleFunction<TrancheValue> model;
    private final double noise;
    private final Map<Double, TrancheValue> tried = new HashMap<>();

    CorrelationSearch(Tranche tranche, double upfront, double running, DoubleFunction<TrancheValue> model) {
        this.tranche = tranche;
        this.upfront = upfront;
        this.running = running;
        this.model = model;
        this.noise = NOISE / (tranche.detach() - tranche.attach());
    }

    /** Returns the root of a value that falls as the correlation rises, as a base tranche's does. */
    OptionalDouble falling() {
        OptionalDouble root = Roots.ofIncreasing(rho -> -gain(rho), 0.3, 0.15, 0, HIGHEST, TOLERANCE);
        if (root.isPresent()) {
            return OptionalDouble.of(determined(root.getAsDouble()));
        }
        return DoubleStream.of(0, HIGHEST)
                .filter(end -> Math.abs(gain(end)) <= noise)
                .map(this::determined)
                .findFirst();
    }

    /**
     * Returns the same root in about a third of the valuations, by the secant method from the root and slope of a rough
     * model. If that strays or stalls, the root is bracketed as usual.
     */
    OptionalDouble fallingFrom(DoubleFunction<TrancheValue> roughModel) {
        var rough = new CorrelationSearch(tranche, upfront, running, roughModel);
        OptionalDouble start = Roots.ofIncreasing(rho -> -rough.gain(rho), 0.3, 0.15, 0, HIGHEST, ROUGH_TOLERANCE);
        OptionalDouble root = start.isEmpty() ? start : polished(rough, start.getAsDouble());
        return root.isPresent() ? root : falling();
    }

    /**
     * Returns the same roots as {@link #all}, from those of a rough model. If that comes near the price anywhere else, it may have
     * missed a root, so the whole search is made.
     */
    List<Double> allFrom(DoubleFunction<TrancheValue> roughModel) {
        var rough = new CorrelationSearch(tranche, upfront, running, roughModel);
        List<Double> points = rough.scan();
        List<Double> roots = new ArrayList<>();
        double bias = 0;
        for (int i = 1; i < points.size(); i++) {
            for (double start : Roots.between(rough::gain, points.get(i - 1), points.get(i), ROUGH_TOLERANCE).stream()
                    .toArray()) {
                polished(rough, start).ifPresentOrElse(roots::add, () -> roots.add(Double.NaN));
                bias = Math.max(bias, Math.abs(gain(start) - rough.gain(start)));
            }
        }
        double margin = MIN_MARGIN + BIASES * bias;
        boolean clear = IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || rough.turnsAt(points.get(i - 1), points.get(i), points.get(i + 1)))
                .allMatch(i -> Math.abs(rough.gain(points.get(i))) > margin);
        boolean apart = IntStream.range(0, roots.size())
                .allMatch(i -> roots.get(i) > (i == 0 ? 0 : roots.get(i - 1) + RESOLUTION));
        return clear && apart && !roots.isEmpty() ? roots : all();
    }

    /** Takes secant steps from a rough model's root and slope. The result is empty if they stray or stall. */
    private OptionalDouble polished(CorrelationSearch rough, double start) {
        double rho = start;
        double slope = rough.slope(rho, nearby(rho));
        double direction = Math.signum(slope);
        double last = Double.NaN;
        double curvature = Double.NaN;
        for (int step = 0; step < MAX_SECANT_STEPS && direction * slope * RESOLUTION > STEEP * noise; step++) {
            double next = rho - gain(rho) / slope;
            if (!(next >= 0 && next <= HIGHEST)) {
                break;
            }
            // This is what the secant misses by. It is NaN until three correlations have been tried.
            if (next == rho || Math.abs(curvature * (next - rho) * (next - last)) <= REPRICED) {
                return OptionalDouble.of(next);
            }
            curvature = (slope(rho, next) - slope) / (next - last);
            slope = slope(rho, next);
            last = rho;
            rho = next;
        }
        return OptionalDouble.empty();
    }

    /** Returns every root in ascending order. */
    List<Double> all() {
        List<Double> points = scan();
        List<Double> roots = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double here = points.get(i);
            if (Math.abs(gain(here)) <= noise) {
                roots.add(here);
            } else if (i > 0 && Math.abs(gain(points.get(i - 1))) > noise) {
                Roots.between(this::gain, points.get(i - 1), here, TOLERANCE).ifPresent(roots::add);
            }
        }
        return roots.stream().distinct().map(this::determined).toList();
    }

    /**
     * Returns the error for a search that found nothing, in the terms of the quote: a spread if it has no upfront.
     *
     * @param kind "base" or "compound"
     * @param source what gave the price
     */
    PricingException unattainable(String kind, String source) {
        List.of(0.0, HIGHEST).forEach(this::gain);
        boolean asSpread = upfront == 0 && tried.values().stream().allMatch(value -> value.annuity() > 0);
        DoubleSummaryStatistics range = tried.values().stream()
                .mapToDouble(value -> asSpread ? value.clamped().spread() : value.upfront(running))
                .summaryStatistics();
        return new PricingException(
                "the tranche from %s to %s has no %s correlation: from 0 to %s they give %s from %s to %s, but %s has %s",
                tranche.attach(),
                tranche.detach(),
                kind,
                HIGHEST,
                asSpread ? "a running spread" : "an upfront",
                shown(range.getMin()),
                shown(range.getMax()),
                source,
                asSpread ? running : upfront);
    }

    /** Returns ascending correlations between which the price is met at most once: each turn of the value towards it is among them. */
    private List<Double> scan() {
        List<Double> points = new ArrayList<>(Arrays.stream(SCAN).boxed().toList());
        for (int i = 1; i < SCAN.length - 1; i++) {
            double here = gain(SCAN[i]);
            double sign = Math.signum(here);
            double before = sign * (gain(SCAN[i - 1]) - here);
            double after = sign * (gain(SCAN[i + 1]) - here);
            if (Math.min(before, after) >= 0 && Math.max(before, after) > noise) {
                points.add(Minimum.near(rho -> sign * gain(rho), SCAN[i - 1], SCAN[i], SCAN[i + 1], 1e-5)
                        .at());
            }
        }
        Collections.sort(points);
        return points;
    }

    private boolean turnsAt(double before, double here, double after) {
        return (gain(here) - gain(before)) * (gain(after) - gain(here)) <= 0;
    }

    private double gain(double correlation) {
        return tried.computeIfAbsent(correlation, model::apply).upfront(running) - upfront;
    }

    private double slope(double from, double to) {
        return (gain(to) - gain(from)) / (to - from);
    }

    private static double nearby(double correlation) {
        return correlation + (correlation < 0.5 ? RESOLUTION : -RESOLUTION);
    }

    private double determined(double root) {
        double nearby = nearby(root);
        if (Math.abs(gain(nearby) - gain(root)) <= noise) {
            throw new PricingException(
                    "the tranche from %s to %s implies no one correlation: its value does not move between %s and %s",
                    tranche.attach(), tranche.detach(), shown(root), shown(nearby));
        }
        return root;
    }

    /** Rounds to a thousandth of a basis point. */
    private static double shown(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }
}
