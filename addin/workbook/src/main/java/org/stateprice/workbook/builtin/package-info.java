/** Excel's operators and functions. {@link org.stateprice.workbook.builtin.BuiltIns} is the table of them. */
@NullMarked
package org.stateprice.workbook.builtin;

import org.jspecify.annotations.NullMarked;
