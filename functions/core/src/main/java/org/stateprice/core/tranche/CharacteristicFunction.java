package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.List;
import org.stateprice.core.numerics.Lagrange;
import org.stateprice.core.runtime.TimeLimit;

/** A characteristic function, at each of some {@link Frequencies}. */
final class CharacteristicFunction {
    /** The frequencies through which an interpolating polynomial passes. */
    static final int STENCIL = 16;

    final double[] re;
    final double[] im;

    CharacteristicFunction(int count) {
        this.re = new double[count];
        this.im = new double[count];
    }

    /** Returns the transform of a discrete law, whose weights are scaled to sum to 1. */
    static CharacteristicFunction of(double[] nodes, double[] weights, Frequencies frequencies) {
        int size = nodes.length;
        double total = Arrays.stream(weights).sum();
        var term = new CharacteristicFunction(size);
        var turn = new CharacteristicFunction(size);
        for (int i = 0; i < size; i++) {
            double cos = Math.cos(frequencies.at(0) * nodes[i]);
            double sin = Math.sin(frequencies.at(0) * nodes[i]);
            term.re[i] = weights[i] / total * cos;
            term.im[i] = weights[i] / total * sin;
            turn.re[i] = 1 - 2 * sin * sin;
            turn.im[i] = 2 * sin * cos;
        }
        var sum = new CharacteristicFunction(frequencies.count());
        for (int j = 0; j < sum.re.length; j++) {
            if (j % 256 == 0) {
                TimeLimit.check();
            }
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < size; i++) {
                sumRe += term.re[i];
                sumIm += term.im[i];
            }
            sum.re[j] = sumRe;
            sum.im[j] = sumIm;
            term.multiply(0, 1, turn);
        }
        return sum;
    }

    /**
     * Returns some functions at frequencies that are a whole number of times closer. Each must be known half a stencil beyond the
     * last. Below 0 it is its own conjugate.
     */
    static List<CharacteristicFunction> interpolated(List<CharacteristicFunction> functions, int parts, int count) {
        List<CharacteristicFunction> closer = functions.stream()
                .map(function -> new CharacteristicFunction(count))
                .toList();
        for (int part = 0; part < parts; part++) {
            double place = (part + 0.5) / parts - 0.5;
            int first = (int) Math.floor(place) + 1 - STENCIL / 2;
            double[] weights = Lagrange.weights(STENCIL, place - first);
            for (int f = 0; f < closer.size(); f++) {
                CharacteristicFunction from = functions.get(f);
                CharacteristicFunction to = closer.get(f);
                for (int j = part; j < count; j += parts) {
                    for (int k = 0; k < STENCIL; k++) {
                        int known = j / parts + first + k;
                        to.re[j] += weights[k] * from.re[known < 0 ? -1 - known : known];
                        to.im[j] += weights[k] * (known < 0 ? -from.im[-1 - known] : from.im[known]);
                    }
                }
            }
        }
        return closer;
    }

    /** Multiplies this, in place, by constant + weight × other. */
    void multiply(double constant, double weight, CharacteristicFunction other) {
        double[] otherRe = other.re;
        double[] otherIm = other.im;
        for (int j = 0; j < re.length; j++) {
            double x = constant + weight * otherRe[j];
            double y = weight * otherIm[j];
            double oldRe = re[j];
            double oldIm = im[j];
            re[j] = oldRe * x - oldIm * y;
            im[j] = oldRe * y + oldIm * x;
        }
    }

    /** Adds weight × other to this, in place. */
    void add(double weight, CharacteristicFunction other) {
        for (int j = 0; j < re.length; j++) {
            re[j] += weight * other.re[j];
            im[j] += weight * other.im[j];
        }
    }

    /** Returns the transform of a sum of independent copies. */
    CharacteristicFunction power(int copies) {
        var result = new CharacteristicFunction(re.length);
        double negligible = Math.exp(-100.0 / copies);
        for (int j = 0; j < re.length; j++) {
            double square = re[j] * re[j] + im[j] * im[j];
            if (square > negligible) {
                double modulus = Math.exp(0.5 * copies * Math.log(square));
                double angle = copies * Math.atan2(im[j], re[j]);
                result.re[j] = modulus * Math.cos(angle);
                result.im[j] = modulus * Math.sin(angle);
            }
        }
        return result;
    }
}
