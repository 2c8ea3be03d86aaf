package org.stateprice.core.tranche;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;

/**
 * The tranches from 0 to each of some points, of which every other tranche is a difference. Losses eat the pool from the
 * bottom and recoveries retire it from the top. An instance keeps tables that serve every correlation, and work arrays,
 * so is for one thread.
 */
public final class BaseTranches {
    /** A thinner tranche would magnify the rounding in a difference. */
    private static final double THINNEST = 1e-4;

    private final ReferencePool portfolio;
    private final double[] points;
    private final LimitedLoss losses;

    /** The amount recovered, limited to what lies above each point, and last of all unlimited. */
    private final LimitedLoss recoveries;

    public BaseTranches(ReferencePool portfolio, double... points) {
        this.portfolio = portfolio;
        this.points = points;
        this.losses = new LimitedLoss(portfolio.groups(), points);
        this.recoveries = new LimitedLoss(
                portfolio.groups().stream().map(NameGroup::recovered).toList(),
                DoubleStream.concat(Arrays.stream(points).map(point -> 1 - point), DoubleStream.of(1))
                        .toArray());
    }

    /** Returns a tranche's attachment and detachment, if it is thick enough to pay a premium on. */
    public static double[] ends(Tranche tranche) {
        if (tranche.detach() - tranche.attach() < THINNEST * (1 - 1e-9)) {
            throw new PricingException(
                    "detach must be at least %s above attach, %s, but is %s",
                    THINNEST, tranche.attach(), tranche.detach());
        }
        return new double[] {tranche.attach(), tranche.detach()};
    }

    /** Values tranches per 1 of their own notional, all from one distribution of the loss. */
    public static List<TrancheValue> value(List<Tranche> tranches, ReferencePool portfolio, FactorModel model) {
        double[] points = tranches.stream()
                .flatMapToDouble(tranche -> Arrays.stream(ends(tranche)))
                .sorted()
                .distinct()
                .toArray();
        List<TrancheValue> bases = new BaseTranches(portfolio, points).values(model);
        DoubleFunction<TrancheValue> base = point -> bases.get(Arrays.binarySearch(points, point));
        return tranches.stream()
                .map(tranche -> base.apply(tranche.detach())
                        .above(base.apply(tranche.attach()), tranche)
                        .clamped())
                .toList();
    }

    /** Values the base tranches, per 1 of the pool. */
    public List<TrancheValue> values(FactorModel model) {
        TrancheLegs legs = portfolio.legs();
        double[][] lost = new double[points.length][legs.dates()];
        double[][] retired = new double[points.length][legs.dates()];
        double[][] loss = losses.overTime(model, portfolio);
        double[][] recovered = recoveries.overTime(model, portfolio);
        for (int date = 0; date < legs.dates(); date++) {
            for (int i = 0; i < points.length; i++) {
                lost[i][date] = loss[date][i];
                retired[i][date] = recovered[date][points.length] - recovered[date][i];
            }
        }
        return IntStream.range(0, points.length)
                .mapToObj(i -> legs.value(points[i], lost[i], retired[i]))
                .toList();
    }
}
