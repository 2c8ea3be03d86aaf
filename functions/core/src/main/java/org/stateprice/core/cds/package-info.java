/**
 * Credit default swaps by the ISDA standard model, and the issuers that market quotes imply.
 *
 * <p>Amounts are per 1 of notional, and positive when the buyer of protection pays. Spreads and coupons are annual
 * decimals, actual/360. Time 0, for a curve and for an issuer, is the trade date.
 *
 * <p>Reading order: {@code DefaultSwap} is the contract. {@code HazardLegs} and {@code SurvivalLegs} value its two
 * sides, and {@code QuotedSwap} goes between a spread and an upfront. {@code SwapBootstrap}, {@code BondBootstrap} and
 * {@code ImpliedFirm} find issuers.
 */
@NullMarked
package org.stateprice.core.cds;

import org.jspecify.annotations.NullMarked;
