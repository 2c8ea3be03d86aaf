/**
 * The headless host: the entry points of {@code eval} and {@code recalc}.
 *
 * <p>Reading order: {@code file} reads a {@code model}, {@code syntax} parses its formulas, and {@code evaluation} works
 * them out as {@code operand}s, with the functions of {@code builtin}.
 */
@NullMarked
package org.stateprice.workbook;

import org.jspecify.annotations.NullMarked;
