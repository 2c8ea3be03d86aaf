/** Worksheet functions for the default losses of a book. */
@NullMarked
package org.stateprice.worksheet.book;

import org.jspecify.annotations.NullMarked;
