/** Day counts, business days and model time, which bonds, swaps and curves share. */
@NullMarked
package org.stateprice.core.date;

import org.jspecify.annotations.NullMarked;
