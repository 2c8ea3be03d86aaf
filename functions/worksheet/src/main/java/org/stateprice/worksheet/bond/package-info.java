/** Worksheet functions for fixed-coupon bonds. */
@NullMarked
package org.stateprice.worksheet.bond;

import org.jspecify.annotations.NullMarked;
