package org.stateprice.core.garch.pricing;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.garch.ShockLaw;
import org.stateprice.core.numerics.Roots;

/**
 * What a simulated day needs to know, as a function of its variance. Solving eq. 2.3 on every day of every path would
 * cost far more than the rest, so it is solved at 32 variances to each doubling and interpolated. The bits of a double
 * are a piecewise linear logarithm, so they give the cell and the place in it. Cells are filled when first visited.
 */
@SuppressWarnings("EnumOrdinal") // A stratum's ordinal is only its place within a cell.
final class TiltTable {
    /** The columns. The first three are the sampler's numbers, under the stratum's own tilt. */
    static final int FIRST = 0;

    static final int SECOND = 1;
    static final int THIRD = 2;

    /** The shock's mean in the stratum, less its mean under the pricing measure. */
    static final int SHIFT = 3;

    /** The shock's moments under the pricing measure. */
    static final int MEAN = 4;

    static final int VARIANCE = 5;

    /** What is taken from the log return to keep the price a martingale. */
    static final int CONVEXITY = 6;

    /** The next variance as a parabola in the shock, about its mean. */
    static final int SLOPE = 7;

    static final int CURVE = 8;

    /** A wing's log density over the pricing measure's is its tilt times the centred shock, less its cost. */
    static final int DOWN_TILT = 9;

    static final int DOWN_COST = 10;
    static final int UP_TILT = 11;
    static final int UP_COST = 12;
    static final int COLUMNS = 13;

    /** Far below any market's variance. A path is held here rather than follow a recursion down to zero. */
    static final double MIN_VARIANCE = 0x1p-60;

    /**
     * One normal day at this variance multiplies the mean of the price's square root, which bounds the truncation
     * error, by exp(-256 / 8). So nothing higher matters.
     */
    static final double MAX_VARIANCE = 256;

    /**
     * Five of a double's 52 bits of fraction pick one of the 32 cells. A line across one misses a square root by at
     * most 3e-5 of its value.
     */
    private static final int BITS_WITHIN_CELL = 47;

    private static final long WITHIN_CELL = (1L << BITS_WITHIN_CELL) - 1;
    private static final long MIN_BITS = Double.doubleToRawLongBits(MIN_VARIANCE);
    private static final int CELLS = cellOf(MAX_VARIANCE);
    private static final double[] UNDEFINED = {};

    /** The relative entropy of a wing over the whole life: that of a normal moved three standard deviations. */
    private static final double WING_ENTROPY = 4.5;

    private static final double GREATEST_WING_TILT = 10;

    /** The step in the shock from which the parabola is found, in standard deviations. */
    private static final double PARABOLA_STEP = 0.01;

    private final GarchModel model;
    private final int days;

    /** For each stratum in turn, the columns at the cell's lower edge and then their rises across it. */
    private final AtomicReferenceArray<double[]> cells = new AtomicReferenceArray<>(CELLS);

    TiltTable(GarchModel model, int days) {
        this.model = model;
        this.days = days;
    }

    /** Whether the model has a pricing measure at this variance, and the variance has not exploded. */
    boolean covers(double variance) {
        return variance < MAX_VARIANCE && cell(cellOf(variance)).length > 0;
    }

    /**
     * Returns the highest variance that is covered on the way from one that is to one that is not. It is the edge of a
     * cell, where nothing is interpolated. On the way down it is the start.
     */
    double ceiling(double covered, double beyond) {
        int index = cellOf(covered);
        while (beyond > covered && index + 1 < CELLS && cell(index + 1).length > 0 && varianceAt(index + 1) < beyond) {
            index++;
        }
        return Math.max(covered, varianceAt(index));
    }

    /** Returns the columns at a variance that the table covers. */
    Row row(double variance, Stratum stratum) {
        double place = (Double.doubleToRawLongBits(variance) & WITHIN_CELL) * (1.0 / (WITHIN_CELL + 1));
        return new Row(cell(cellOf(variance)), 2 * COLUMNS * stratum.ordinal(), place);
    }

    /** A place in a cell. */
    static final class Row {
        private final double[] cell;
        private final int start;
        private final double place;

        private Row(double[] cell, int start, double place) {
            this.cell = cell;
            this.start = start;
            this.place = place;
        }

        double get(int column) {
            return cell[start + column] + place * cell[start + COLUMNS + column];
        }
    }

    private static int cellOf(double variance) {
        return (int) ((Double.doubleToRawLongBits(variance) - MIN_BITS) >> BITS_WITHIN_CELL);
    }

    private static double varianceAt(int index) {
        return Double.longBitsToDouble(MIN_BITS + ((long) index << BITS_WITHIN_CELL));
    }

    private double[] cell(int index) {
        double[] cell = cells.get(index);
        return cell != null ? cell : fill(index);
    }

    private double[] fill(int index) {
        double[] cell = edge(index)
                .flatMap(lower -> edge(index + 1).map(upper -> span(lower, upper)))
                .orElse(UNDEFINED);
        cells.set(index, cell);
        return cell;
    }

    private static double[] span(double[][] lower, double[][] upper) {
        double[] cell = new double[2 * COLUMNS * lower.length];
        for (int stratum = 0; stratum < lower.length; stratum++) {
            for (int column = 0; column < COLUMNS; column++) {
                cell[2 * COLUMNS * stratum + column] = lower[stratum][column];
                cell[2 * COLUMNS * stratum + COLUMNS + column] = upper[stratum][column] - lower[stratum][column];
            }
        }
        return cell;
    }

    private Optional<double[][]> edge(int index) {
        double variance = varianceAt(index);
        return PricingMeasure.find(model, variance)
                .filter(day -> day.law().canSample(day.tilt()) && day.law().canSample(day.tilt() + day.vol()))
                .map(day -> rows(day, variance));
    }

    private double[][] rows(PricingMeasure day, double variance) {
        double[] common = commonColumns(day, variance);
        double[][] rows = new double[Stratum.values().length][];
        for (Stratum stratum : Stratum.values()) {
            double extraTilt = switch (stratum) {
                case PRICING -> 0;
                case SHARE -> day.vol();
                case DOWN -> common[DOWN_TILT];
                case UP -> common[UP_TILT];
            };
            ShockLaw.Tilted drawn = day.law().tilted(day.tilt() + extraTilt);
            double[] row = common.clone();
            row[FIRST] = drawn.first();
            row[SECOND] = drawn.second();
            row[THIRD] = drawn.third();
            row[SHIFT] = drawn.mean() - common[MEAN];
            rows[stratum.ordinal()] = row;
        }
        return rows;
    }

    private double[] commonColumns(PricingMeasure day, double variance) {
        ShockLaw.Tilted shock = day.law().tilted(day.tilt());
        double mean = shock.mean();
        double step = PARABOLA_STEP * Math.sqrt(shock.variance());
        double below = model.nextVariance(variance, mean - step);
        double above = model.nextVariance(variance, mean + step);
        double[] row = new double[COLUMNS];
        row[MEAN] = mean;
        row[VARIANCE] = shock.variance();
        row[CONVEXITY] = day.cumulant(day.vol()) - day.vol() * mean;
        if (Double.isFinite(below + above)) {
            row[SLOPE] = (above - below) / (2 * step);
            row[CURVE] = (above + below - 2 * model.nextVariance(variance, mean)) / (2 * step * step);
        }
        row[DOWN_TILT] = wingTilt(day, day.law().leastTilt());
        row[DOWN_COST] = day.cumulant(row[DOWN_TILT]) - row[DOWN_TILT] * mean;
        row[UP_TILT] = wingTilt(day, day.law().greatestTilt());
        row[UP_COST] = day.cumulant(row[UP_TILT]) - row[UP_TILT] * mean;
        return row;
    }

    /** Returns the further tilt, towards a limit, that spends one day's share of the wing's entropy. */
    private double wingTilt(PricingMeasure day, double limit) {
        double room = limit - day.tilt();
        double side = Math.signum(room);
        double most = Math.min(GREATEST_WING_TILT, 0.99 * Math.abs(room));
        double budget = WING_ENTROPY / days;
        return side
                * Roots.ofIncreasing(
                                size -> side
                                                * size
                                                * day.law()
                                                        .tilted(day.tilt() + side * size)
                                                        .mean()
                                        - day.cumulant(side * size)
                                        - budget,
                                0,
                                Math.sqrt(budget),
                                0,
                                most)
                        .orElse(most);
    }
}
