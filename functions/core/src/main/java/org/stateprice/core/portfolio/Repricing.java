package org.stateprice.core.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.stateprice.core.runtime.Lazy;

/** Reprices positions in full under shocks. One instance serves one run, whose positions share each shocked market. */
public final class Repricing {
    private final Map<CurveMove, Map<Market, Market>> moved = new ConcurrentHashMap<>();

    /** The markets on which the positions of one market meet a list of shocks. */
    public final class Shocks {
        private final List<Shock> shocks;
        private final List<Market> markets;

        private Shocks(Market market, List<Shock> shocks) {
            this.shocks = List.copyOf(shocks);
            markets = shocks.stream()
                    .map(shock -> moved.computeIfAbsent(shock.rates(), move -> new ConcurrentHashMap<>())
                            .computeIfAbsent(market, base -> base.moved(shock.rates())))
                    .toList();
        }

        /**
         * Returns a position's profit under each shock.
         *
         * @param firm its issuer's structural model, if it has shares
         */
        public double[] profits(Position position, Optional<ListedFirm> firm) {
            Risk risk = position.risk();
            double[] spreads = spreads(position, firm);
            double[] values = position.isCostly()
                    ? position.remembered(
                            List.of(shocks, Arrays.stream(spreads).boxed().toList()),
                            spreads.length,
                            () -> position.localValues(markets, spreads))
                    : position.localValues(markets, spreads);
            double[] profits = new double[values.length];
            for (int i = 0; i < profits.length; i++) {
                Shock shock = shocks.get(i);
                if (shock.defaults() && risk.jumpToDefault().isPresent()) {
                    profits[i] = -risk.jumpToDefault().getAsDouble();
                } else if (!shock.rates().isNone() || spreads[i] != position.spread()) {
                    profits[i] = position.market().fx() * values[i] - risk.value();
                }
            }
            return profits;
        }

        private double[] spreads(Position position, Optional<ListedFirm> firm) {
            double today = position.spread();
            double[] spreads = new double[shocks.size()];
            Supplier<Double> unshocked =
                    new Lazy<>(() -> position.modelSpread(firm.orElseThrow().issuer()));
            for (int i = 0; i < spreads.length; i++) {
                Shock shock = shocks.get(i);
                spreads[i] = today + shock.spreads() + shock.relativeSpreads() * Math.max(0, today);
                if (firm.isPresent() && shock.movesTheFirm()) {
                    spreads[i] += position.modelSpread(firm.get().after(shock.shares(), shock.volatility()))
                            - unshocked.get();
                }
            }
            return spreads;
        }
    }

    /** Prepares some shocks for the positions on one market. */
    public Shocks of(Market market, List<Shock> shocks) {
        return new Shocks(market, shocks);
    }
}
