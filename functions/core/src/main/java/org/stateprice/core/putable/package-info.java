/**
 * Putable and callable bonds under joint interest rate and default risk (Elkamhi 2008, chapter 4). A {@link
 * org.stateprice.core.putable.PutableBond} is the contract, a {@link org.stateprice.core.putable.JointModel} the market,
 * and {@link org.stateprice.core.putable.AccuratePricer} and {@link org.stateprice.core.putable.LatticePricer} value the
 * one in the other. {@link org.stateprice.core.putable.SpreadAnalysis} starts from a market price.
 *
 * <p>To follow the accurate method, read {@code Timeline} (the events), {@code Mesh} and {@code TimeSteps} (the coarsest
 * grid), {@code Rollback} with {@code Grid} and {@code EarlyExercise} (one solution), {@code Extrapolation} (the limit),
 * and then {@code Valuation}.
 */
@NullMarked
package org.stateprice.core.putable;

import org.jspecify.annotations.NullMarked;
