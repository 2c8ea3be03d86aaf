package org.stateprice.core.numerics.factor;

import java.util.Arrays;

/**
 * The distribution of the loss on independent names, in whole steps up to a cap, built by adding one name at a time.
 * Only the stretch that holds any probability is worked on. An instance is a work
 * array: {@link #clear} it, add the names, and read it.
 */
public final class LossDistribution {
    /** A survival or a scale below this would let the stored probabilities overflow. */
    private static final double TINY = 1e-100;

    /** The probabilities over the scale. A name's survival goes into the scale, so losses below its own need not be touched. */
    private final double[] probabilities;

    private double scale;

    /** Copies of the probabilities, moved up by a name's loss. The JIT vectorises only loops whose arrays line up. */
    private final double[] moved;

    private final double[] movedFurther;
    private int low;
    private int high;
    private double atCap;
    private double negligible;
    private boolean isEmpty;

    /** Creates a distribution that lumps together all losses of this many steps, at least 1, or more. */
    public LossDistribution(int cap) {
        probabilities = new double[cap];
        moved = new double[cap];
        movedFurther = new double[cap];
    }

    /** Starts again with no names. Probabilities below {@code negligible} will be dropped from the ends. */
    public void clear(double negligible) {
        Arrays.fill(probabilities, Math.min(low, high + 1), high + 1, 0);
        probabilities[0] = 1;
        scale = 1;
        low = 0;
        high = 0;
        atCap = 0;
        isEmpty = true;
        this.negligible = negligible;
    }

    /**
     * Adds like names. The first group costs no more than one name does, so add the largest first.
     *
     * @param steps what each loses. A fraction is shared between the whole numbers on either side, keeping the mean
     * @param survival 1 - pd, which a caller may know more accurately
     */
    public void add(int names, double steps, double pd, double survival) {
        if (steps == 0 || pd <= negligible) {
            return;
        }
        int whole = (int) Math.min(steps, probabilities.length);
        double fraction = whole == probabilities.length ? 0 : steps - whole;
        if (isEmpty && names > 1 && fraction == 0) {
            startBinomial(names, whole, pd, survival);
        } else {
            for (int name = 0; name < names && low <= high; name++) {
                addOne(whole, pd * (1 - fraction), pd * fraction, Math.max(TINY, survival));
                trim();
            }
        }
        isEmpty = false;
    }

    /** Adds names that each lose one step. Four go in one pass, which is several times faster than {@link #add}. */
    public void addSingleSteps(double[] pds) {
        int name = 0;
        for (; name + 4 <= pds.length && low <= high; name += 4) {
            addFour(pds[name], pds[name + 1], pds[name + 2], pds[name + 3]);
            trim();
            isEmpty = false;
        }
        for (; name < pds.length && low <= high; name++) {
            add(1, 1, pds[name], 1 - pds[name]);
        }
    }

    /** Returns the least loss below the cap that has any probability. If none has, it is above {@link #high}. */
    public int low() {
        return low;
    }

    /** Returns the greatest loss below the cap that has any probability. */
    public int high() {
        return high;
    }

    /** Returns the probability of a loss below the cap. */
    public double probability(int steps) {
        return scale * probabilities[steps];
    }

    /** Returns the probability of a loss at the cap or beyond. */
    public double atCap() {
        return atCap;
    }

    /** Returns the mean of a function that is tabulated from no loss to the cap. */
    public double mean(double[] table) {
        double sum = 0;
        for (int k = low; k <= high; k++) {
            sum += probabilities[k] * table[k];
        }
        return scale * sum + atCap * table[probabilities.length];
    }

    /** Adds a name that loses a step with one probability, and one step more with another. */
    private void addOne(int step, double less, double more, double survival) {
        double[] p = probabilities;
        int first = p.length - step;
        atCap += scale * ((less + more) * massFrom(first) + (more > 0 ? more * p[first - 1] : 0));
        int from = low + step;
        if (from < p.length) {
            high = Math.min(p.length - 1, high + step + (more > 0 ? 1 : 0));
            System.arraycopy(p, low, moved, from, high + 1 - from);
            if (more > 0) {
                movedFurther[from] = 0;
                System.arraycopy(p, low, movedFurther, from + 1, high - from);
                addScaled(p, moved, less / survival, movedFurther, more / survival, from, high + 1);
            } else {
                addScaled(p, moved, less / survival, from, high + 1);
            }
        }
        scale *= survival;
        if (scale < TINY) {
            multiply(scale);
            scale = 1;
        }
    }

    private void addFour(double a, double b, double c, double d) {
        // The chances of 0 to 2 defaults in each pair, and then of 0 to 4 in all.
        double u0 = (1 - a) * (1 - b);
        double u1 = a * (1 - b) + b * (1 - a);
        double u2 = a * b;
        double v0 = (1 - c) * (1 - d);
        double v1 = c * (1 - d) + d * (1 - c);
        double v2 = c * d;
        double w0 = u0 * v0;
        double w1 = u0 * v1 + u1 * v0;
        double w2 = u0 * v2 + u1 * v1 + u2 * v0;
        double w3 = u1 * v2 + u2 * v1;
        double w4 = u2 * v2;
        double[] p = probabilities;
        double back1 = 0;
        double back2 = 0;
        double back3 = 0;
        double back4 = 0;
        high = Math.min(p.length - 1, high + 4);
        for (int k = low; k <= high; k++) {
            double here = p[k];
            p[k] = w0 * here + w1 * back1 + w2 * back2 + w3 * back3 + w4 * back4;
            back4 = back3;
            back3 = back2;
            back2 = back1;
            back1 = here;
        }
        atCap += scale * (back1 * (w1 + w2 + w3 + w4) + back2 * (w2 + w3 + w4) + back3 * (w3 + w4) + back4 * w4);
    }

    private static void addScaled(double[] target, double[] terms, double factor, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] += factor * terms[k];
        }
    }

    private static void addScaled(
            double[] target, double[] terms, double factor, double[] others, double otherFactor, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] += factor * terms[k] + otherFactor * others[k];
        }
    }

    private double massFrom(int first) {
        double[] p = probabilities;
        double mass = 0;
        int k = Math.max(low, first);
        // Summed in fours, the additions need not wait for one another.
        for (; k + 3 <= high; k += 4) {
            mass += (p[k] + p[k + 1]) + (p[k + 2] + p[k + 3]);
        }
        for (; k <= high; k++) {
            mass += p[k];
        }
        return mass;
    }

    private void multiply(double factor) {
        for (int k = low; k <= high; k++) {
            probabilities[k] *= factor;
        }
    }

    private void trim() {
        double least = negligible / scale;
        while (low <= high && probabilities[high] < least) {
            probabilities[high--] = 0;
        }
        while (low <= high && probabilities[low] < least) {
            probabilities[low++] = 0;
        }
    }

    /** Works outwards from the likeliest count, so that nothing underflows that matters. */
    private void startBinomial(int names, int step, double pd, double survival) {
        probabilities[0] = 0;
        int mode = Math.min(names, (int) ((names + 1) * pd));
        double total = 0;
        int most = mode;
        for (double weight = 1; most <= names && weight > negligible; most++) {
            total += put((long) most * step, weight);
            weight *= (names - most) * pd / ((most + 1) * survival);
        }
        int fewest = mode;
        for (double weight = 1; fewest > 0 && weight > negligible; fewest--) {
            weight *= fewest * survival / ((names - fewest + 1) * pd);
            total += put((fewest - 1L) * step, weight);
        }
        low = (int) Math.min(probabilities.length, (long) fewest * step);
        high = (int) Math.min(probabilities.length - 1, (most - 1L) * step);
        multiply(1 / total);
        atCap /= total;
    }

    private double put(long steps, double weight) {
        if (steps < probabilities.length) {
            probabilities[(int) steps] = weight;
        } else {
            atCap += weight;
        }
        return weight;
    }
}
