/**
 * Worksheet functions for fixed-coupon bonds.
 *
 * <p>Reading order: {@code TermFunctions} writes a {@code BondSpec}, which builds the core's bond.
 * {@code BondFunctions} and {@code AnalysisFunctions} price it. {@code Prices} and {@code QuotedPrice} catch slips of
 * unit.
 */
@NullMarked
package org.stateprice.worksheet.bond;

import org.jspecify.annotations.NullMarked;
