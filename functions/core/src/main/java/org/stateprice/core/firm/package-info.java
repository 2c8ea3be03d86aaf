/**
 * Firms that default at a barrier, their bonds and their risk premia (Leland and Toft 1996; Elkamhi 2008).
 *
 * <p>Reading order: {@code Firm} and {@code Survival} are what pricers see. {@code HazardCurve} and {@code RiskyFirm}
 * are the issuers, the second by way of {@code FirstPassage} and {@code DefaultTime}. {@code LelandToft} chooses the
 * barrier, from the formulas in {@code Valuation} and {@code DebtClaims}, and {@code LelandToftFit} estimates it.
 * {@code BondPremium} comes last.
 */
@NullMarked
package org.stateprice.core.firm;

import org.jspecify.annotations.NullMarked;
