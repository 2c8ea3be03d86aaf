/**
 * Pricing with the stochastic discount factor of an economy with exponential utility and normal consumption (Johnston
 * 2004, 2007). Start from {@link org.stateprice.core.sdf.WangAsset}.
 *
 * <p>The <em>score</em> of an outcome x is Φ⁻¹(F(x)): the point of a standard normal variable with the same rank.
 *
 * <p>Reading order: {@code Distribution}, {@code Copula} and {@code Economy} are the inputs. {@code RiskNeutralScore}
 * is the change of measure, {@code OutcomeLaw} joins it to a distribution, and {@code WangAsset} and {@code WangDebt}
 * take expectations of a {@code Payoff} under that.
 */
@NullMarked
package org.stateprice.core.sdf;

import org.jspecify.annotations.NullMarked;
