/**
 * Reads arguments as people type them and lay them out.
 *
 * <p>Reading order: {@code Input} reads one value, with {@code TypedText} for text. {@code DataRange} and
 * {@code Table} read a range whose columns are known. For a {@code Series}, {@code SeriesReader} finds the
 * {@code Download}, {@code ColumnChoice} picks its columns, {@code TimeColumn} and {@code Amounts} read them, and
 * {@code Spacing} finds the frequency.
 */
@NullMarked
package org.stateprice.worksheet.input;

import org.jspecify.annotations.NullMarked;
