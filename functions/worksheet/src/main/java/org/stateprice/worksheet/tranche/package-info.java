/** Worksheet functions for tranches priced from state prices (Coval, Jurek and Stafford 2007) and by the Gaussian copula. */
@NullMarked
package org.stateprice.worksheet.tranche;

import org.jspecify.annotations.NullMarked;
