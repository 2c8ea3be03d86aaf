/**
 * Losses on names that default independently once a common factor is known. {@link
 * org.stateprice.core.numerics.factor.LossDistribution} is the loss at one value of the factor, and {@link
 * org.stateprice.core.numerics.factor.FactorQuadrature} chooses the values.
 */
@NullMarked
package org.stateprice.core.numerics.factor;

import org.jspecify.annotations.NullMarked;
