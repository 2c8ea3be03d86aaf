/** Worksheet functions for credit default swaps and hazard curves. */
@NullMarked
package org.stateprice.worksheet.cds;

import org.jspecify.annotations.NullMarked;
