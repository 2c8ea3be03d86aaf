/** What a formula's parts evaluate to, and Excel's rules for converting and comparing it. */
@NullMarked
package org.stateprice.workbook.operand;

import org.jspecify.annotations.NullMarked;
