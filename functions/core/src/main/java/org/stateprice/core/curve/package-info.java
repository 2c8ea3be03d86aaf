/**
 * Risk-free yield curves, fitted to quotes or bootstrapped from them.
 *
 * <p>Reading order: {@code Curve} and its kinds; {@code Bootstrap}, which adds one of its {@code ForwardSteps} for
 * each {@code ParLeg}; then {@code SvenssonFit}, which searches the taus while {@code BetaFit} solves for the betas.
 */
@NullMarked
package org.stateprice.core.curve;

import org.jspecify.annotations.NullMarked;
