/** Formulas as text and as trees. It knows nothing of any workbook. */
@NullMarked
package org.stateprice.workbook.syntax;

import org.jspecify.annotations.NullMarked;
