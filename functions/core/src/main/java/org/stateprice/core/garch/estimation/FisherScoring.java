package org.stateprice.core.garch.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.stateprice.core.garch.estimation.Likelihood.Point;
import org.stateprice.core.garch.estimation.Likelihood.Products;
import org.stateprice.core.runtime.Parallel;

/**
 * Climbs a likelihood by Fisher scoring, and by Newton's method near the top, with Levenberg's damping. The constant
 * and the decay may rest at zero: Commons Math has no method that uses both a gradient and bounds.
 */
final class FisherScoring {
    private static final int MAX_STEPS = 300;

    /**
     * The rise in log-likelihood still to come (half the squared Newton decrement, by the expected information) below
     * which Newton's method takes over, and at which it ends.
     */
    private static final double NEWTON_FROM = 0.1;

    private static final double CONVERGED = 1e-13;

    /** The curvature costs a pass for each parameter, so it is kept while each step leaves less than this share of the rise. */
    private static final double KEPT_CURVATURE = 0.03;

    /** The rounding error of the likelihood, relative to its size. */
    private static final double ROUNDING = 1e-13;

    private static final double MIN_DAMPING = 1e-12;
    private static final double MAX_DAMPING = 1e8;

    private final Likelihood likelihood;
    private final int[] estimated;
    private Point point;
    private double damping = 1e-4;

    private FisherScoring(Likelihood likelihood, double[] start) {
        this.likelihood = likelihood;
        this.estimated = likelihood.estimated();
        this.point = likelihood.at(start, Products.INFORMATION);
    }

    /** Where a climb stopped. */
    record End(Point point, boolean isPeak) {}

    /** Climbs from each start, and returns the ends at which the likelihood is finite. */
    static List<End> climbs(Likelihood likelihood) {
        List<double[]> starts = likelihood.starts();
        List<End> ends = Parallel.map(starts.size(), i -> {
            var search = new FisherScoring(likelihood, starts.get(i));
            boolean isPeak = search.reachesPeak();
            return new End(search.point, isPeak);
        });
        return ends.stream().filter(end -> Double.isFinite(end.point().value)).toList();
    }

    private boolean reachesPeak() {
        double[][] curvature = point.products;
        int[] measured = {};
        double lastRise = 0;
        for (int step = 0; step < MAX_STEPS && Double.isFinite(point.value); step++) {
            int[] free = Arrays.stream(estimated).filter(this::canMove).toArray();
            double rise = direction(point.products, free, MIN_DAMPING)
                    .map(direction -> MathArrays.linearCombination(direction, point.gradient) / 2)
                    .orElse(Double.POSITIVE_INFINITY);
            if (rise < CONVERGED) {
                return true;
            }
            if (rise >= NEWTON_FROM) {
                curvature = point.products;
                measured = new int[0];
            } else if (rise > lastRise * KEPT_CURVATURE || !Arrays.equals(free, measured)) {
                curvature = likelihood.curvature(point, free);
                measured = free;
            }
            lastRise = rise;
            if (!stepUp(curvature, free)) {
                return false;
            }
        }
        return false;
    }

    private boolean canMove(int parameter) {
        boolean heldAtZero =
                likelihood.isBounded(parameter) && point.parameters[parameter] == 0 && point.gradient[parameter] <= 0;
        return !heldAtZero && point.products[parameter][parameter] > 0;
    }

    private boolean stepUp(double[][] curvature, int[] free) {
        for (; damping < MAX_DAMPING; damping *= 6) {
            Optional<Point> higher = feasibleDirection(curvature, free)
                    .map(this::moved)
                    .filter(trial -> Double.isFinite(trial.value)
                            && trial.value > point.value - ROUNDING * Math.abs(point.value));
            if (higher.isPresent()) {
                point = higher.get();
                damping = Math.max(MIN_DAMPING, damping / 10);
                return true;
            }
        }
        return false;
    }

    /** Leaves out any parameter that is at zero and that the step would take below it. */
    private Optional<double[]> feasibleDirection(double[][] curvature, int[] free) {
        return direction(curvature, free, damping).flatMap(direction -> {
            int[] rest = Arrays.stream(free)
                    .filter(i -> !(likelihood.isBounded(i) && point.parameters[i] == 0 && direction[i] < 0))
                    .toArray();
            return rest.length == free.length ? Optional.of(direction) : feasibleDirection(curvature, rest);
        });
    }

    /** Steps in a direction, stopping at the first bound. */
    private Point moved(double[] direction) {
        double[] from = point.parameters;
        double share = 1;
        int stopper = -1;
        for (int i = 0; i < from.length; i++) {
            if (likelihood.isBounded(i) && from[i] + share * direction[i] < 0) {
                share = -from[i] / direction[i];
                stopper = i;
            }
        }
        double[] to = MathArrays.ebeAdd(from, MathArrays.scale(share, direction));
        if (stopper >= 0) {
            to[stopper] = 0;
        }
        return likelihood.at(to, Products.INFORMATION);
    }

    private Optional<double[]> direction(double[][] curvature, int[] free, double extraDiagonal) {
        RealMatrix damped = MatrixUtils.createRealMatrix(curvature);
        for (int i : free) {
            damped.addToEntry(i, i, extraDiagonal * point.products[i][i]);
        }
        return inverse(damped, free).map(inverse -> inverse.operate(point.gradient));
    }

    /** Inverts the part of a symmetric matrix at these places, if it is positive definite. The rest is zero. */
    static Optional<RealMatrix> inverse(RealMatrix matrix, int[] places) {
        if (places.length == 0) {
            return Optional.empty();
        }
        RealMatrix part = matrix.getSubMatrix(places, places);
        RealMatrix inverted;
        try {
            inverted = new CholeskyDecomposition(part, Double.MAX_VALUE, 0)
                    .getSolver()
                    .getInverse();
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            return Optional.empty();
        }
        RealMatrix whole = MatrixUtils.createRealMatrix(matrix.getRowDimension(), matrix.getRowDimension());
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                whole.setEntry(places[i], places[j], inverted.getEntry(i, j));
            }
        }
        return Optional.of(whole);
    }
}
