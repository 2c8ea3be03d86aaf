/** A workbook as recalculation needs it, whatever file it came from. */
@NullMarked
package org.stateprice.workbook.model;

import org.jspecify.annotations.NullMarked;
