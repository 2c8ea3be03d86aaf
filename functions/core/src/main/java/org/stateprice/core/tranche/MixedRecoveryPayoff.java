package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.smile.Outcome;

/**
 * The exact payoff on names with different laws of recovery. In each state the loss has the characteristic function
 * Π (1 - p + p ψ), where ψ is that of a name's loss given default. No default and one default are taken in closed form,
 * since they are the roughest part of the law, and the rest is inverted.
 */
public final class MixedRecoveryPayoff {
    private static final int MAX_LAWS = 500;
    private static final double TOLERANCE = 1e-10;
    private static final double HIGHEST_FREQUENCY = 4096;

    /** The most complex numbers in one set of transforms, which then takes 16 MB. */
    private static final int MAX_VALUES = 1 << 20;

    /** A tail of probability exp(-this), 1e-14, is left out. */
    private static final double TAIL_EXPONENT = 32;

    private static final double TAIL = Math.exp(-TAIL_EXPONENT);

    private final Layer layer;

    /** The positions of the groups that can lose anything, and those groups. */
    private final int[] positions;

    private final List<NameGroup> groups;
    private final List<LossGivenDefault> laws;
    private final int[] lawOfGroup;
    private final List<Outcome> afterOne;
    private final LayerInversion inversion;

    public MixedRecoveryPayoff(List<NameGroup> allGroups, Layer layer) {
        this.layer = layer;
        this.positions = IntStream.range(0, allGroups.size())
                .filter(g -> allGroups.get(g).loss().mean() > 0)
                .toArray();
        this.groups = Arrays.stream(positions).mapToObj(allGroups::get).toList();
        this.laws = groups.stream().map(NameGroup::loss).distinct().toList();
        Bounds.closed(1, MAX_LAWS).check("the number of different recoveries in pool", laws.size());
        this.lawOfGroup = groups.stream().mapToInt(g -> laws.indexOf(g.loss())).toArray();
        this.afterOne = laws.stream().map(law -> law.outcomeOfOne(layer)).toList();
        this.inversion = new LayerInversion(TOLERANCE, Math.min(1 << 14, MAX_VALUES / laws.size()), HIGHEST_FREQUENCY);
    }

    /** Returns the layer's outcome, given the chances of default and survival in each group. */
    public Outcome given(IntFunction<Outcome> fates) {
        var defaults = new Defaults(fates);
        var sum = new OutcomeSum();
        sum.add(defaults.none, Outcome.INTACT);
        for (int law = 0; law < laws.size(); law++) {
            sum.add(defaults.onlyOne[law], afterOne.get(law));
        }
        if (defaults.several > 0) {
            sum.add(1, defaults.outcomeOfSeveral());
        }
        return sum.mean();
    }

    /** The defaults in one state. */
    private final class Defaults {
        private final double[] pd = new double[groups.size()];

        /** The probabilities of no default, of one alone under each law, and of more. */
        private double none = 1;

        private final double[] onlyOne = new double[laws.size()];
        private double several;

        private double expectedCount;
        private double meanLoss;
        private double variance;
        private int names;

        Defaults(IntFunction<Outcome> fates) {
            double one = 0;
            double[] odds = new double[laws.size()];
            for (int g = 0; g < pd.length; g++) {
                NameGroup group = groups.get(g);
                Outcome fate = fates.apply(positions[g]);
                double p = fate.loss();
                // The floor keeps the odds finite, and changes no probability that counts.
                double q = Math.max(1e-100, fate.payoff());
                pd[g] = p;
                for (int name = 0; name < group.count(); name++) {
                    several += one * p;
                    one = one * q + none * p;
                    none *= q;
                }
                LossGivenDefault loss = group.loss();
                odds[lawOfGroup[g]] += group.count() * p / q;
                expectedCount += group.count() * p;
                meanLoss += group.count() * p * loss.mean();
                variance += group.count() * p * (loss.sd() * loss.sd() + q * loss.mean() * loss.mean());
                names += group.count();
            }
            Arrays.setAll(onlyOne, law -> none * odds[law]);
        }

        /** Returns the part of the outcome that comes with two or more defaults. */
        Outcome outcomeOfSeveral() {
            double third = TAIL_EXPONENT / 3;
            double bernstein = third + Math.sqrt(third * third + 2 * TAIL_EXPONENT * variance);
            double low = Math.max(0, meanLoss - bernstein);
            double high = Math.min(mostDefaults(), meanLoss + bernstein);
            if (!layer.turnsWithin(low, high)) {
                Outcome linear = layer.given(Math.max(Double.MIN_NORMAL, Math.min(high, meanLossOfSeveral())));
                return new Outcome(several * linear.loss(), several * linear.payoff(), Math.min(several, TAIL));
            }
            double bandwidth = laws.stream()
                    .map(law -> law.bandwidth(expectedCount))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            return inversion.outcome(
                    layer, new LayerInversion.Law(several, low, high, 0, this::transformOfSeveral), bandwidth);
        }

        private double meanLossOfSeveral() {
            double sum = meanLoss;
            for (int law = 0; law < onlyOne.length; law++) {
                sum -= onlyOne[law] * laws.get(law).mean();
            }
            return sum / several;
        }

        /** The chance of n defaults or more is at most λ^n / n!, where λ is their expected number. */
        private int mostDefaults() {
            int most = 2;
            double bound = Math.pow(expectedCount, 3) / 6;
            while (most < names && bound > TAIL) {
                most++;
                bound *= expectedCount / (most + 1);
            }
            return most;
        }

        private CharacteristicFunction transformOfSeveral(Frequencies frequencies) {
            List<CharacteristicFunction> transforms = new RecoveryTransforms(laws, frequencies).get();
            var product = new CharacteristicFunction(frequencies.count());
            Arrays.fill(product.re, 1);
            for (int g = 0; g < pd.length; g++) {
                for (int name = 0; name < groups.get(g).count(); name++) {
                    product.multiply(1 - pd[g], pd[g], transforms.get(lawOfGroup[g]));
                }
            }
            Arrays.setAll(product.re, j -> product.re[j] - none);
            for (int law = 0; law < onlyOne.length; law++) {
                if (onlyOne[law] > 1e-20) {
                    product.add(-onlyOne[law], transforms.get(law));
                }
            }
            return product;
        }
    }
}
