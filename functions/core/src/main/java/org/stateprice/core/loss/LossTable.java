package org.stateprice.core.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stateprice.core.loss.FactorNodes.Node;
import org.stateprice.core.runtime.Parallel;

/**
 * The distribution of a book's uncertain loss, in its issuers' units, over all values of the factor.
 *
 * <p>It may set aside the largest issuers, as giants. Outcomes in which a giant defaults are kept only as a probability
 * and a mean, which is all that a tail needs if it starts below them, and the lattice is then fine enough for the rest.
 */
final class LossTable {
    /** The probability that each node may misplace. */
    private static final double NEGLIGIBLE = 1e-13;

    /** A point's probability below this is the transform's rounding. */
    private static final double NOISE = 1e-15;

    /** Probabilities this close, relatively, are tied, as a pd of 1% is with a confidence of 99%. */
    private static final double TIE = 1e-7;

    // These three hold expected shortfall to about a third of 0.1% on the books that the tests try.
    private static final int MIN_POINTS = 1 << 13;
    private static final int MAX_POINTS = 1 << 15;
    private static final double MAX_BLUR = 1e-4;

    /** A book that ignores the factor has one node, which can afford more. */
    private static final int POINTS_OF_A_LONE_NODE = 1 << 17;

    /** The share of a lattice that spans the loss. The rest is for what sharing spills over the ends. */
    private static final double SPANNED = 31.0 / 32;

    /** The factor lies beyond this with a probability of 4e-8, which is a small part of even the least tail. */
    private static final double REMOTE_FACTOR = 5.5;

    /** Without hedges, loss falls as the factor rises, so no tail has more than its 0.6% from above this. */
    private static final double BENIGN_FACTOR = 2.5;

    private static final int POINTS_OF_A_REMOTE_NODE = 1 << 10;

    // A book with more names and nodes than these starts from the fewest points, and may be blurred this much more.
    private static final int MANY_NAMES = 5000;
    private static final int MANY_NODES = 300;
    private static final double BLUR_OF_A_LARGE_BOOK = 5;

    /** The share of a tail that each node may misplace among the issuers. */
    private static final double NEGLIGIBLE_OF_TAIL = 1e-7;

    /** So few issuers would need the finest lattice, which has as many points as they have sets of defaults. */
    private static final int MAX_ENUMERATED = 15;

    private static final int NODES_AT_ONCE = 16;

    /**
     * The worst outcomes.
     *
     * @param bin the bin in which they start
     * @param shareOfBin how much of that bin is among them
     */
    record Tail(double probability, double quantile, double mean, int bin, double shareOfBin) {}

    private final Issuers issuers;
    private final List<Node> nodes;
    private final int giants;
    private final Bins bins;
    private final double typicalLoss;

    /** The bins that hold any probability, worst first, and the probability and the mean loss in each. */
    private final int[] filled;

    private final double[] masses;
    private final double[] losses;
    private final double giantMass;
    private final double giantMoment;

    LossTable(Issuers issuers, List<Node> nodes, int giants) {
        this.issuers = issuers;
        this.nodes = nodes;
        this.giants = giants;
        this.bins = new Bins(
                issuers.leastLoss(),
                IntStream.range(giants, issuers.count())
                        .mapToDouble(i -> Math.max(0, issuers.total(i)))
                        .sum());
        double[] pds =
                IntStream.range(0, issuers.count()).mapToDouble(issuers::pd).toArray();
        var independent = new Jumps(issuers, giants, pds, NEGLIGIBLE);
        this.typicalLoss = Math.abs(independent.mean()) + independent.sd();

        var mixture = new Mixture();
        forEachNode(Conditional::outcomes, mixture::add);
        this.filled = IntStream.iterate(bins.count() - 1, bin -> bin >= 0, bin -> bin - 1)
                .filter(bin -> mixture.mass[bin] > 0)
                .toArray();
        this.masses =
                Arrays.stream(filled).mapToDouble(bin -> mixture.mass[bin]).toArray();
        this.losses = Arrays.stream(filled)
                .mapToDouble(bin -> mixture.moment[bin] / mixture.mass[bin])
                .toArray();
        this.giantMass = mixture.massOfGiants;
        this.giantMoment = mixture.momentOfGiants;
    }

    /** Returns the memory of the filled bins and of the factor's nodes. */
    long bytes() {
        return 20L * filled.length + 40L * nodes.size();
    }

    int giants() {
        return giants;
    }

    /** Returns the worst outcomes that have this probability. */
    Tail tail(double probability) {
        double mass = giantMass;
        double moment = giantMoment;
        int k = 0;
        while (k < masses.length - 1
                && mass + masses[k] <= probability + TIE * Math.min(probability, 1 - probability)) {
            mass += masses[k];
            moment += masses[k] * losses[k];
            k++;
        }
        double rest = probability - mass;
        double share = Math.max(0, Math.min(1, rest / masses[k]));
        return new Tail(probability, losses[k], (moment + rest * losses[k]) / probability, filled[k], share);
    }

    /** Each issuer's probability of default among the worst outcomes, and the factor's distribution there. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Defaults(double[] pds, TailFactor factor) {}

    Defaults defaultsIn(Tail tail) {
        DoubleUnaryOperator inTail = loss -> {
            int bin = bins.of(loss);
            return bin > tail.bin ? 1 : bin == tail.bin ? tail.shareOfBin : 0;
        };
        double[] total = new double[issuers.count()];
        List<TailFactor.Point> points = new ArrayList<>();
        forEachNode(node -> node.defaultsIn(inTail, NEGLIGIBLE_OF_TAIL * tail.probability), part -> {
            Arrays.setAll(total, i -> total[i] + part[i] / tail.probability);
            points.add(new TailFactor.Point(nodes.get(points.size()).factor(), part[total.length] / tail.probability));
        });
        return new Defaults(total, new TailFactor(points));
    }

    /** Works on the nodes in parallel, and gathers them in order so that the sums never vary. */
    private <T> void forEachNode(Function<Conditional, T> work, Consumer<T> gather) {
        for (int from = 0; from < nodes.size(); from += NODES_AT_ONCE) {
            List<Node> batch = nodes.subList(from, Math.min(nodes.size(), from + NODES_AT_ONCE));
            Parallel.map(batch.size(), i -> work.apply(new Conditional(batch.get(i))))
                    .forEach(gather);
        }
    }

    /** The book at one value of the factor. */
    private final class Conditional {

        private final double weight;
        private final boolean remote;
        private final double negligible;
        private final double[] pds;
        private final Jumps jumps;

        /** The probability that any giant defaults. */
        private final double giantPd;

        Conditional(Node node) {

            weight = node.weight();
            remote = Math.abs(node.factor()) > REMOTE_FACTOR || (node.factor() > BENIGN_FACTOR && bins.least() == 0);
            negligible = Math.min(1e-4, NEGLIGIBLE / weight);
            pds = issuers.pdsAt(node.factor());
            jumps = new Jumps(issuers, giants, pds, negligible);
            giantPd = -Math.expm1(IntStream.range(0, giants)
                    .mapToDouble(i -> issuers.names(i) * Math.log1p(-pds[i]))
                    .reduce(0, Double::sum));
        }

        /** Works out the outcomes, and returns what adds them to a mixture. */
        Consumer<Mixture> outcomes() {
            double giantLoss = IntStream.range(0, giants)
                    .mapToDouble(i -> pds[i] * issuers.total(i))
                    .sum();
            JumpSum sum = sum();
            double[] probabilities = sum.probabilities();
            return mixture -> {
                mixture.massOfGiants += weight * giantPd;
                mixture.momentOfGiants += weight * (giantLoss + giantPd * jumps.mean());
                for (int k = 0; k < probabilities.length; k++) {
                    if (probabilities[k] > NOISE) {
                        mixture.put(sum.loss(k), weight * (1 - giantPd) * probabilities[k]);
                    }
                }
            };
        }

        /**
         * Returns this node's part of the probability that each issuer defaults and the loss is in a tail, and last, of
         * the probability of the tail.
         *
         * @param tolerance the probability that it may misplace, to spare a sum for a node that is nearly all on one side
         */
        double[] defaultsIn(DoubleUnaryOperator inTail, double tolerance) {
            var likely = new Jumps(issuers, giants, pds, Math.min(0.5, tolerance / weight));
            double lowest = inTail.applyAsDouble(likely.low());
            double[] joint = Arrays.copyOf(pds, pds.length + 1);
            double inTailAtAll = lowest;
            if (lowest == inTail.applyAsDouble(likely.high())) {
                IntStream.range(0, pds.length).forEach(i -> joint[i] *= lowest);
            } else {
                double[] means = sum().meansWithEachJump(inTail);
                inTailAtAll = means[jumps.count()];
                for (int i = giants; i < pds.length; i++) {
                    joint[i] = pds[i] > 0.5 ? means[jumps.count()] - means[i - giants] : means[i - giants];
                }
            }
            for (int i = 0; i < pds.length; i++) {
                joint[i] = weight * (i < giants ? pds[i] : giantPd * pds[i] + (1 - giantPd) * joint[i]);
            }
            joint[pds.length] = weight * (giantPd + (1 - giantPd) * inTailAtAll);

            return joint;
        }

        private JumpSum sum() {
            return jumps.allNames() <= MAX_ENUMERATED
                    ? new EnumeratedSum(jumps)
                    : new FourierSum(lattice(), negligible);
        }

        private Lattice lattice() {
            double span = jumps.high() - jumps.low();
            int points = nodes.size() == 1 ? POINTS_OF_A_LONE_NODE : remote ? POINTS_OF_A_REMOTE_NODE : MIN_POINTS;
            double allowed = MAX_BLUR * Math.max(typicalLoss, Math.abs(jumps.mean()) + jumps.sd());
            if (nodes.size() > MANY_NODES && jumps.allNames() > MANY_NAMES) {
                // The factor then moves the loss by more than its spread at one node, which hides some blur.
                points = POINTS_OF_A_REMOTE_NODE;
                allowed *= BLUR_OF_A_LARGE_BOOK;
            }
            while (!remote && points < MAX_POINTS && jumps.blur(span / points) > allowed) {
                points *= 2;
            }
            if (span == 0 || (issuers.areWhole() && span + 2 < Math.max(points, 2 * MIN_POINTS))) {
                return Lattice.around(jumps, 1, 2 * Integer.highestOneBit((int) span + 2));
            }
            return Lattice.around(jumps, span / (SPANNED * points), points);
        }
    }

    private final class Mixture {
        private final double[] mass = new double[bins.count()];
        private final double[] moment = new double[bins.count()];
        private double massOfGiants;
        private double momentOfGiants;

        void add(Consumer<Mixture> outcomes) {
            outcomes.accept(this);
        }

        void put(double loss, double probability) {
            int bin = bins.of(loss);
            mass[bin] += probability;
            moment[bin] += probability * loss;
        }
    }
}
