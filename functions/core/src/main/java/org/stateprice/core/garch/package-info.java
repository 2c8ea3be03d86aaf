/**
 * GARCH models of daily returns, their estimation, and European options on them (Elkamhi 2008, chapter 2).
 *
 * <p>Parameters and variances are daily, and a year has 252 trading days, unless a model is {@link org.stateprice.core.garch.Periodic}. Rates are annual and continuously compounded.
 */
@NullMarked
package org.stateprice.core.garch;

import org.jspecify.annotations.NullMarked;
