/** Works out a book's formulas: their order, references, arrays, spills and what-if tables. */
@NullMarked
package org.stateprice.workbook.evaluation;

import org.jspecify.annotations.NullMarked;
