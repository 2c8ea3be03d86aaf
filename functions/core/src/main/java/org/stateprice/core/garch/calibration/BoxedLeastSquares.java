package org.stateprice.core.garch.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.stateprice.core.runtime.Parallel;

/**
 * The search of Levenberg and Marquardt within bounds. Fits to options usually end on one, along which Commons Math's search
 * stalls: it clips a step, where this one fixes the coordinate and solves again for the others.
 *
 * @param bump the step of the finite differences
 * @param tolerance the search has converged when two steps running each lower the root mean square error by less than this
 */
record BoxedLeastSquares(List<Coordinate> box, double bump, double tolerance, int maxSteps) {
    /** A gain below this share of the error counts as none, whatever the tolerance. */
    private static final double MIN_RELATIVE_GAIN = 2e-5;

    /** The damping is a share of the greatest curvature. At the highest, a step is a short one straight downhill. */
    private static final double FIRST_DAMPING = 1e-3;

    private static final double MIN_DAMPING = 1e-14;
    private static final double MAX_DAMPING = 100;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Point(double[] place, double[] errors, boolean converged) {
        double rmse() {
            return Math.sqrt(dot(errors, errors) / errors.length);
        }
    }

    Point minimise(UnaryOperator<double[]> errors, double[] start) {
        double[] place = new double[box.size()];
        Arrays.setAll(place, i -> box.get(i).clamp(start[i]));
        var best = new Point(place, errors.apply(place), false);
        double damping = FIRST_DAMPING;
        int idleSteps = 0;
        for (int step = 0; step < maxSteps; step++) {
            Point from = best;
            List<double[]> slopes = Parallel.map(box.size(), i -> slope(errors, from, i));
            var model = new Quadratic(slopes, from.errors());
            while (best.rmse() == from.rmse() && damping <= MAX_DAMPING) {
                double[] next = step(model, from.place(), damping);
                var trial = new Point(next, errors.apply(next), false);
                if (trial.rmse() < from.rmse()) {
                    best = trial;
                    damping = Math.max(MIN_DAMPING, damping / 5);
                } else {
                    damping *= 4;
                }
            }
            idleSteps = isIdle(from, best) ? idleSteps + 1 : 0;
            if (idleSteps == 2 || damping > MAX_DAMPING) {
                return new Point(best.place(), best.errors(), true);
            }
        }
        return best;
    }

    /** Whether a move gained too little to count. */
    boolean isIdle(Point from, Point to) {
        return !(from.rmse() - to.rmse() >= tolerance + MIN_RELATIVE_GAIN * to.rmse());
    }

    private double[] slope(UnaryOperator<double[]> errors, Point from, int coordinate) {
        double[] place = from.place().clone();
        double move = place[coordinate] + bump <= box.get(coordinate).high() ? bump : -bump;
        place[coordinate] += move;
        double[] slope = errors.apply(place);
        Arrays.setAll(slope, i -> (slope[i] - from.errors()[i]) / move);
        return slope;
    }

    /** Solves the damped equations, fixing at its bound the first coordinate that the step takes out, until none leaves. */
    private double[] step(Quadratic model, double[] from, double damping) {
        int size = from.length;
        RealMatrix equations = model.curvature.copy();
        double[] right = model.downhill.clone();
        for (int i = 0; i < size; i++) {
            equations.addToEntry(i, i, damping * model.scale);
        }
        double[] to = new double[size];
        boolean[] fixed = new boolean[size];
        while (true) {
            double[] move = new LUDecomposition(equations, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(right))
                    .toArray();
            int leaving = -1;
            double soonest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                if (!fixed[i]) {
                    to[i] = box.get(i).clamp(from[i] + move[i]);
                    double share = (to[i] - from[i]) / move[i];
                    if (to[i] != from[i] + move[i] && share < soonest) {
                        leaving = i;
                        soonest = share;
                    }
                }
            }
            if (leaving < 0) {
                return to;
            }
            fixed[leaving] = true;
            equations.setRow(leaving, new double[size]);
            equations.setEntry(leaving, leaving, 1);
            right[leaving] = to[leaving] - from[leaving];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The sum of squares near a point, as Gauss and Newton take it. */
    private static final class Quadratic {
        private final RealMatrix curvature;
        private final double[] downhill;
        private final double scale;

        Quadratic(List<double[]> slopes, double[] errors) {
            curvature = MatrixUtils.createRealMatrix(slopes.stream()
                    .map(row -> slopes.stream()
                            .mapToDouble(other -> dot(row, other))
                            .toArray())
                    .toArray(double[][]::new));
            downhill = slopes.stream().mapToDouble(slope -> -dot(slope, errors)).toArray();
            scale = IntStream.range(0, downhill.length)
                    .mapToDouble(i -> curvature.getEntry(i, i))
                    .reduce(Double.MIN_NORMAL, Math::max);
        }
    }
}
