package org.stateprice.worksheet.garch;

import java.util.Optional;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.pricing.GarchPricer;
import org.stateprice.core.garch.pricing.GarchSensitivities;
import org.stateprice.worksheet.catalog.ResultCache;

/**
 * Recent grids and simulations, so that a column of strikes, or a call and its put, cost one between them. Each depends on its
 * request alone, so what is held here never changes a result.
 */
final class Pricers {
    /** A request, its model, and a pricer without its prices. */
    private static final long REQUEST_BYTES = 4000;

    /** The pricers behind vega and theta. */
    private static final int BUMPS = 4;

    private final ResultCache<Request, GarchPricer> pricers = new ResultCache<>();
    private final ResultCache<Request, GarchSensitivities> sensitivities = new ResultCache<>();

    /** Unless a simulation is asked for, the paths and the seed serve only a model that is too extreme for a grid. */
    record Request(GarchModel model, int days, double variance, boolean simulated, int paths, int seed) {
        GarchPricer run() {
            Optional<GarchPricer> onGrid = simulated ? Optional.empty() : GarchPricer.onGrid(model, days, variance);
            return onGrid.orElseGet(() -> GarchPricer.simulated(model, days, variance, paths, seed));
        }
    }

    GarchPricer get(Request request) {
        return pricers.getGrowing(request, REQUEST_BYTES, growth -> {
            GarchPricer pricer = request.run();
            growth.accept(pricer.bytes());
            return pricer;
        });
    }

    GarchSensitivities sensitivities(Request request) {
        GarchPricer pricer = get(request);
        return sensitivities.get(request, BUMPS * (REQUEST_BYTES + pricer.bytes()), pricer::sensitivities);
    }
}
