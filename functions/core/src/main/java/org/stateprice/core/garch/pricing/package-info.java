/**
 * European options on a GARCH model.
 *
 * <p>Reading order:
 *
 * <ol>
 *   <li>A price: {@code GarchPricer} finds a {@code UnitOption} by one of the next three methods, and {@code GarchOption}
 *       scales it. {@code GarchSensitivities} bumps it.
 *   <li>Fourier inversion: {@code Transforms} gives the transform of the return, which {@code FourierOption} inverts.
 *   <li>A grid, for NGARCH: a {@code VarianceGrid} finds the {@code Spectrum} of the return, one {@code GridDay} of {@code
 *       ReturnWeights} at a time. {@code SampledTransform} inverts it, and {@code GridPrices} refines the grid.
 *   <li>Simulation: {@code Simulation} draws each path from a {@code Stratum}, with the help of a {@code TiltTable}.
 *       Its payoff and {@code ControlVariates} go into {@code RegressionSums} on a {@code PriceGrid}, from which
 *       {@code SimulatedPrices} values any strike.
 * </ol>
 *
 * <p>The measurements beside the simulation's constants are for the NGARCH of table 1 of Elkamhi (2008), at a spot of
 * 100, 63 days and 100,000 paths.
 */
@NullMarked
package org.stateprice.core.garch.pricing;

import org.jspecify.annotations.NullMarked;
