package org.stateprice.core.putable;

import java.util.Arrays;
import java.util.List;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.firm.HazardCurve;
import org.stateprice.core.firm.RiskyFirm;
import org.stateprice.core.numerics.Decay;

/**
 * A grid for one factor, whose rows are separate problems with one operator. A step is the two-stage Rosenbrock scheme that
 * {@link PlaneGrid}'s reduces to: of second order, and L-stable, so that it damps kinks and jumps at once.
 */
abstract sealed class LineGrid extends Grid {
    /** The implicit weight θ at which the stiffest modes vanish in one step. */
    static final double THETA = 1 - Math.sqrt(0.5);

    final Tridiagonal operator;
    private final double[][] stage;

    private LineGrid(Axis axis, int rows, boolean startsAtBarrier) {
        super(Axis.POINT, axis, rows);
        operator = new Tridiagonal(axis, startsAtBarrier);
        stage = new double[rows][axis.size()];
    }

    /**
     * Takes a step, in which the first node changes by this much besides. The operator's weight is θ times the length.
     * Each row is scaled and has an amount added before the step, and has that amount added again after it.
     */
    final void step(double length, double firstChange, double[] scales, double[] added) {
        for (int i = 0; i < values.length; i++) {
            start(values[i], scales[i], added[i], THETA * length, support[i], stage[i]);
            stage[i][0] += THETA * firstChange;
        }
        operator.solveRows(stage, 0);
        for (int i = 0; i < values.length; i++) {
            takeFirstStage(values[i], stage[i]);
        }
        operator.solveRows(stage, 0);
        for (int i = 0; i < values.length; i++) {
            takeSecondStage(values[i], stage[i], added[i]);
        }
    }

    private static void start(double[] line, double scale, double added, double weight, double[] held, double[] stage) {
        for (int j = 0; j < line.length; j++) {
            line[j] = line[j] * scale + added;
            stage[j] = line[j] + weight * held[j];
        }
    }

    private static void takeFirstStage(double[] line, double[] stage) {
        for (int j = 0; j < line.length; j++) {
            stage[j] = (stage[j] - line[j]) * (1 / THETA);
            line[j] += (2 - 0.5 / THETA) * stage[j];
        }
    }

    private static void takeSecondStage(double[] line, double[] stage, double added) {
        for (int j = 0; j < line.length; j++) {
            line[j] += (0.5 / THETA - 1) * stage[j] + added;
        }
    }

    /**
     * A bond that is default-free or has a hazard, over the gap between the short rate and the forward rate. A curve only
     * discounts, so there is a row for each of several.
     */
    static final class OverRates extends LineGrid {
        private final HullWhite rates;
        private final HazardCurve hazards;
        private final List<Curve> curves;
        private final double spread;
        private final double[] discounts;
        private final double[] halfRecoveries;

        OverRates(Axis gaps, JointModel model, List<Curve> curves, double spread) {
            super(gaps, curves.size(), false);
            this.rates = model.rates();
            this.hazards = model.firm().hazards();
            this.curves = curves;
            this.spread = spread;
            discounts = new double[curves.size()];
            halfRecoveries = new double[curves.size()];
        }

        /** Adds the value at one time of an amount paid later, with no default between. */
        void addPayment(double amount, double paid, double time) {
            rates.addPayment(amount * Math.exp(-spread * (paid - time)), paid, time, curves, across.nodes, values);
        }

        @Override
        int curveOf(int row) {
            return row;
        }

        @Override
        double distance(int row, int column) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        void setBarrier(double value) {}

        @Override
        void diffuse(double later, double earlier, double atDefault) {
            double length = later - earlier;
            double hazard = (hazards.cumulativeHazard(later) - hazards.cumulativeHazard(earlier)) / length;
            recoveryFlow = hazard * atDefault;
            for (int i = 0; i < values.length; i++) {
                double rate = curves.get(i).forward(earlier, later) + spread + hazard;
                discountRates[i] = rate;
                discounts[i] = Math.exp(-rate * length);
                halfRecoveries[i] = hazard == 0 ? 0 : recoveryFlow * Decay.integral(rate, length) / 2;
            }
            operator.set(THETA * length, rates.variance(earlier + length / 2), rates.meanReversion(), 0, 1);
            step(length, 0, discounts, halfRecoveries);
        }

        @Override
        double[] today() {
            return Arrays.stream(values)
                    .mapToDouble(line -> line[across.origin()])
                    .toArray();
        }
    }

    /** A risky bond at certain rates, over ln(assets / barrier). */
    static final class OverAssets extends LineGrid {
        private final double[] unscaled = {1};
        private final double[] nothing = {0};
        private final RiskyFirm firm;
        private final Curve curve;
        private final double spread;

        OverAssets(Axis distances, RiskyFirm firm, Curve curve, double spread) {
            super(distances, 1, true);
            this.firm = firm;
            this.curve = curve;
            this.spread = spread;
        }

        @Override
        double gap(int column) {
            return 0;
        }

        @Override
        double distance(int row, int column) {
            return across.nodes[column];
        }

        @Override
        void setBarrier(double value) {
            values[0][0] = value;
        }

        @Override
        void diffuse(double later, double earlier, double atDefault) {
            double rate = curve.forward(earlier, later);
            discountRates[0] = rate + spread;
            operator.set(
                    THETA * (later - earlier), rate - firm.payout() - firm.vol() * firm.vol() / 2, 0, rate + spread, 0);
            support[0][0] = 0;
            step(later - earlier, atDefault - values[0][0], unscaled, nothing);
        }

        @Override
        double[] today() {
            return new double[] {across.interpolate(values[0], firm.logDistance())};
        }
    }
}
