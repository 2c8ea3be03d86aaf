package org.stateprice.core.credit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.credit.RateSteps.Step;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.numerics.Decay;
import org.stateprice.core.numerics.GaussLegendre;
import org.stateprice.core.numerics.LogMath;
import org.stateprice.core.runtime.Cache;
import org.stateprice.core.runtime.Lazy;
import org.stateprice.core.runtime.TimeLimit;

/**
 * When a solvent firm defaults, if its assets earn the curve's forward rate plus a premium.
 *
 * <p>Over each of the {@link RateSteps} the drift is constant, so what default costs within the step has a closed form,
 * and so has the density of the survivors. The steps are chained by Gauss-Legendre quadrature over the
 * distance to the barrier. A flat curve is one step, and so is the closed form alone.
 */
final class DefaultTime {
    /** Paths that stray further than this many standard deviations are left out. Their share, Φ(-8), is 6e-16. */
    private static final double REACH = 8;

    /**
     * The widest panel, in standard deviations of a step. It is empirical, as are the factors in {@link #panelWidth}. On a
     * Svensson curve, with vols of 5% to 60%, 2 moves three bonds' prices by 2e-8 per 100, and 4.5 by 3e-6.
     */
    private static final double PANEL = 3;

    /** A risky price is made from survival, which is right only to rounding beside 1. Above this that shows. */
    private static final double LARGEST_PRICE = 1e7;

    private static final GaussLegendre RULE = new GaussLegendre(8);

    /** About what a law keeps for each of its steps. */
    private static final int STEP_BYTES = 4000;

    private static final Cache<Key, Lazy<Law>> RECENT = new Cache<>();

    private record Key(RiskyFirm firm, Curve curve, double premium, double horizon) {}

    private final double distance;
    private final List<Step> steps;
    private final double[] ends;
    private final double[] drifts;

    private DefaultTime(RiskyFirm firm, Curve curve, double premium, double horizon) {
        this.distance = firm.logDistance() / firm.vol();
        this.steps = RateSteps.of(curve, horizon);
        this.ends = steps.stream().mapToDouble(Step::end).toArray();
        this.drifts = steps.stream()
                .mapToDouble(step -> FirstPassage.drift(step.rate() + premium, firm.payout(), firm.vol()))
                .toArray();
    }

    /**
     * Returns a firm's law up to at least a horizon. Unless the curve is flat that takes up to milliseconds, so the horizon is rounded
     * up, to a knot or a power of √2, and the firm's bonds and swaps of about one length share a law.
     */
    static Law of(RiskyFirm firm, Curve curve, double premium, double horizon) {
        if (curve instanceof FlatCurve) {
            return new DefaultTime(firm, curve, premium, horizon).movedBy(0);
        }
        double power = Math.pow(2, Math.ceil(2 * Math.log(horizon) / LogMath.TWO) / 2);
        double covering = Arrays.stream(curve.knots())
                .filter(knot -> knot >= horizon)
                .reduce(Math.max(horizon, power), Math::min);
        return RECENT.get(
                        new Key(firm, curve, premium, covering),
                        0,
                        growth -> new Lazy<>(() -> {
                            var time = new DefaultTime(firm, curve, premium, covering);
                            growth.accept((long) STEP_BYTES * time.steps.size());
                            return time.movedBy(0);
                        }))
                .get();
    }

    /** Refuses a curve on which a bond's payments are worth too much to be weighted by this survival. */
    static void checkPrice(Bond bond, Curve curve) {
        double promised = bond.price(curve) + bond.accrued();
        if (!(promised < LARGEST_PRICE)) {
            throw new PricingException(
                    "curve must give the bond a default-free price below %s, but gives %s", LARGEST_PRICE, promised);
        }
    }

    private Law movedBy(double move) {
        return new Law(distance + move);
    }

    /** The firms that survive to the start of each step, and what default has come to by then. */
    final class Law implements Survival {
        private final Slice[] survivors = new Slice[steps.size()];
        private final double[] defaulted = new double[steps.size()];
        private final double[] paid = new double[steps.size()];

        private Law(double start) {
            survivors[0] = new Slice(new double[] {start}, new double[] {1});
            for (int i = 1; i < steps.size(); i++) {
                TimeLimit.check();
                Step before = steps.get(i - 1);
                Slice earlier = survivors[i - 1];
                double drift = drifts[i - 1];
                defaulted[i] = defaultedBy(i - 1, before.length());
                paid[i] = paidBy(i - 1, before.length());
                survivors[i] = Slice.of(panelEdges(i), end -> earlier.densityAt(end, drift, before.length()));
            }
        }

        /** Returns the law from a slightly greater distance, in annual standard deviations. It has the same nodes, so the change is smooth. */
        Survival movedBy(double move) {
            return DefaultTime.this.movedBy(move);
        }

        @Override
        public double probability(double time) {
            return 1 - defaultProbability(time);
        }

        @Override
        public double defaultProbability(double time) {
            int step = stepAt(time);
            return Math.min(1, defaultedBy(step, time - steps.get(step).start()));
        }

        @Override
        public double paidAtDefault(double time) {
            int step = stepAt(time);
            return paidBy(step, time - steps.get(step).start());
        }

        @Override
        public double integralOfPaid(double time) {
            double integral = 0;
            for (int i = 0; i <= stepAt(time); i++) {
                Step step = steps.get(i);
                double elapsed = Math.min(time, step.end()) - step.start();
                integral += paid[i] * elapsed
                        + Math.exp(step.logDiscount())
                                * expect(i, elapsed, passage -> passage.integralOfDollar(elapsed, step.rate()));
            }
            return integral;
        }

        private double defaultedBy(int step, double elapsed) {
            return defaulted[step] + expect(step, elapsed, passage -> passage.probability(elapsed));
        }

        private double paidBy(int index, double elapsed) {
            Step step = steps.get(index);
            return paid[index]
                    + Math.exp(step.logDiscount())
                            * expect(index, elapsed, passage -> passage.dollarInDefault(elapsed, step.rate()));
        }

        /** Sums what default is worth over the survivors that are near enough to the barrier to reach it in time. */
        private double expect(int step, double elapsed, ToDoubleFunction<FirstPassage> worth) {
            double drift = drifts[step];
            double safe =
                    step == 0 ? Double.POSITIVE_INFINITY : REACH * Math.sqrt(elapsed) - Math.min(0, drift) * elapsed;
            Slice slice = survivors[step];
            double sum = 0;
            for (int i = 0; elapsed > 0 && i < slice.nodes.length && slice.nodes[i] < safe; i++) {
                sum += slice.masses[i] * worth.applyAsDouble(new FirstPassage(slice.nodes[i], drift));
            }
            return sum;
        }

        private int stepAt(double time) {
            return Math.min(steps.size() - 1, countBelow(ends, time));
        }
    }

    private static int countBelow(double[] ascending, double limit) {
        int found = Arrays.binarySearch(ascending, limit);
        return found >= 0 ? found : -found - 1;
    }

    /** Covers the distances that the firm can reach by the start of a step, and from which it can still default. */
    private double[] panelEdges(int index) {
        double time = steps.get(index).start();
        double mean = distance;
        for (int i = 0; i < index; i++) {
            mean += drifts[i] * steps.get(i).length();
        }
        double risky = 0;
        double moved = 0;

        for (int i = index; i < steps.size(); i++) {
            Step step = steps.get(i);
            risky = Math.max(
                    risky,
                    highestOnTheWay(mean, time, moved + Math.min(0, drifts[i]) * step.length(), step.end() - time));
            moved += drifts[i] * step.length();
        }
        double top = Math.min(risky, Math.max(0, mean) + REACH * Math.sqrt(time));
        double deviation = Math.sqrt(
                Math.min(steps.get(index - 1).length(), steps.get(index).length()));
        double pace = Math.max(Math.abs(drifts[index - 1]), Math.abs(drifts[index]));
        DoubleStream.Builder edges = DoubleStream.builder();
        double edge = Math.max(0, mean - REACH * Math.sqrt(time));
        for (edges.add(edge); edge < top; edges.add(edge)) {
            edge += Math.max(Math.ulp(edge), panelWidth(edge, deviation, pace));
        }
        return edges.build().toArray();
    }

    /**
     * Returns the greatest distance at a time from which a path is likely enough to reach the barrier within a further time. One
     * that strays up must also come down again, so it is at most the reach above the straight path to the barrier, in standard
     * deviations of a Brownian bridge.
     *
     * @param moved the drift over the further time
     */
    private static double highestOnTheWay(double mean, double time, double moved, double further) {
        double bridge = (Math.max(mean, -moved) * further - moved * time) / (time + further);
        return Math.min(
                REACH * Math.sqrt(further) - moved, bridge + REACH * Math.sqrt(time * further / (time + further)));
    }

    /** Panels narrow near the barrier, for its boundary layer, and under a strong drift, for the jumps at coupons. */
    private static double panelWidth(double edge, double deviation, double pace) {
        double layer = Math.min(deviation / 6, 2 / pace) + 2 * edge;
        double coupons = Math.max(Math.sqrt((edge + deviation) / pace), deviation / 16);
        return Math.min(layer, PANEL * Math.min(deviation, coupons));
    }

    /** The survivors at one time: the density of their distance at quadrature nodes, times the nodes' weights. */
    private static final class Slice {
        private final double[] nodes;
        private final double[] masses;

        Slice(double[] nodes, double[] masses) {
            this.nodes = nodes;
            this.masses = masses;
        }

        static Slice of(double[] edges, DoubleUnaryOperator density) {
            double[] nodes = new double[(edges.length - 1) * RULE.points()];
            double[] masses = new double[nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                int panel = i / RULE.points();
                int point = i % RULE.points();
                nodes[i] = RULE.node(point, edges[panel], edges[panel + 1]);
                masses[i] = RULE.weight(point, edges[panel], edges[panel + 1]) * density.applyAsDouble(nodes[i]);
            }
            return new Slice(nodes, masses);
        }

        /**
         * Returns the density at a distance of those that survive a further step. A path between two distances x and y has touched
         * the barrier with probability exp(-2xy / length).
         */
        double densityAt(double end, double drift, double length) {
            double centre = end - drift * length;
            double reach = REACH * Math.sqrt(length);
            double precision = 0.5 / length;
            double sum = 0;
            for (int i = countBelow(nodes, centre - reach); i < nodes.length && nodes[i] < centre + reach; i++) {
                double move = centre - nodes[i];
                double free = move * move * precision;
                double crossing = 4 * precision * end * nodes[i];
                sum += masses[i] * (Decay.factor(free) - Decay.factor(free + crossing));
            }
            return sum * Math.sqrt(precision / Math.PI);
        }
    }
}
