package org.stateprice.core.sdf.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Ranking;
import org.stateprice.core.sdf.Economy;

/** An insurer's lines of business, each with its loss in the same equally likely years. */
public final class LossesByLine {
    /** Totals that agree to this many digits tie, as 0.1 + 0.2 and 0.3 + 0 must, though their bits differ. */
    private static final int TOTAL_DIGITS = 13;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private final double[][] lines;
    private final double[] totals;

    /**
     * What a line, or the whole book, costs.
     *
     * @param expectedLoss the real-world mean of what is paid, not discounted
     * @param margin the premium less the discounted expected loss
     */
    public record Share(double expectedLoss, double premium, double margin) {
        public Share plus(Share other) {
            return new Share(expectedLoss + other.expectedLoss, premium + other.premium, margin + other.margin);
        }
    }

    /** Takes each line's losses, year by year. */
    public LossesByLine(List<double[]> lines) {
        Bounds.POSITIVE.check("the number of lines", lines.size());
        this.lines = lines.stream().map(double[]::clone).toArray(double[][]::new);
        int years = lines.get(0).length;
        Bounds.POSITIVE.check("the number of years", years);
        if (lines.stream().anyMatch(line -> line.length != years)) {
            throw new PricingException("every line must have a loss for each of the %s years of the first", years);
        }
        this.totals = new double[years];
        Arrays.setAll(totals, this::total);
    }

    /** Returns a zero-based line's losses. */
    public double[] line(int index) {
        return lines[index].clone();
    }

    public double[] totals() {
        return totals.clone();
    }

    /**
     * Returns each line's share by the natural allocation: its mean payment, with the years weighted as the distortion
     * weights their totals. The premiums add up to that of the total, capped at the assets.
     *
     * @param assets the most that is paid in a year, or infinity. Beyond it, every line gets the same share of its loss
     */
    public List<Share> allocate(Distortion distortion, double assets, double grossRate) {
        if (!(assets > 0)) {
            throw new PricingException("assets must be above 0, but is %s", assets);
        }
        Economy.checkGrossRate(grossRate);
        double[] weights = weights(distortion);
        List<Share> shares = new ArrayList<>();
        for (double[] line : lines) {
            double paid = 0;
            double weighted = 0;
            for (int year = 0; year < totals.length; year++) {
                double payment = totals[year] > assets ? line[year] * (assets / totals[year]) : line[year];
                paid += payment;
                weighted += payment * weights[year];
            }
            double expectedLoss = paid / totals.length;
            double premium = weighted / totals.length / grossRate;
            shares.add(new Share(expectedLoss, premium, premium - expectedLoss / grossRate));
        }
        return shares;
    }

    /** Returns each year's distorted probability over its real one. Years that tie are one outcome, and so weigh alike. */
    private double[] weights(Distortion distortion) {
        int years = totals.length;
        int[] order = Ranking.ascending(totals);
        double[] weights = new double[years];
        double reached = 1;
        int firstTied = 0;
        for (int rank = 1; rank <= years; rank++) {
            if (rank == years || totals[order[rank]] > totals[order[firstTied]]) {
                double exceeded = distortion.exceedance(-Normal.quantile((double) (years - rank) / years));
                double weight = (reached - exceeded) * years / (rank - firstTied);
                while (firstTied < rank) {
                    weights[order[firstTied++]] = weight;
                }
                reached = exceeded;
            }
        }
        return weights;
    }

    private double total(int year) {
        double sum = 0;
        double size = 0;
        for (double[] line : lines) {
            sum += line[year];
            size += Math.abs(line[year]);
        }
        double places = TOTAL_DIGITS - Math.ceil(Math.log10(Bounds.FINITE.check("each year's total", size)));
        if (places < 0 || places >= POWERS_OF_TEN.length) {
            return sum;
        }
        double scale = POWERS_OF_TEN[(int) places];
        return Math.rint(sum * scale) / scale;
    }
}
