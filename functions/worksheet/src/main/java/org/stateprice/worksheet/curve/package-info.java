/** Worksheet functions for yield curves. */
@NullMarked
package org.stateprice.worksheet.curve;

import org.jspecify.annotations.NullMarked;
