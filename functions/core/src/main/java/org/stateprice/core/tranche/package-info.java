/**
 * What both models of an index tranche share: the contract, its legs, and a pool's loss given the common factor. A name's
 * <em>score</em> is the probit of its conditional default probability.
 *
 * <p>Reading order:
 *
 * <ol>
 *   <li>The legs: {@code TrancheLegs} turns expected losses on a {@code PremiumSchedule} into a {@code TrancheValue}.
 *   <li>Those losses: {@code BaseTranches} finds them for a {@code ReferencePool} of {@code NameGroup}s, as a
 *       {@code LimitedLoss}: the mean of a {@code ConditionalLoss} (mostly a {@code LatticeLoss}) under a
 *       {@code FactorModel}.
 *   <li>Random recoveries, which can wait: {@code OutcomesByDefaults} and {@code MixedRecoveryPayoff} use
 *       {@code LayerInversion}, which inverts a {@code CharacteristicFunction} at some {@code Frequencies}. The latter reads
 *       {@code RecoveryTransforms}.
 * </ol>
 *
 * <p>Here and in the two models, a constant that gives no derivation or measurement is a judgement.
 */
@NullMarked
package org.stateprice.core.tranche;

import org.jspecify.annotations.NullMarked;
