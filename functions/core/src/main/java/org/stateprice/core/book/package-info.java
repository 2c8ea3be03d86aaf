/**
 * The default losses of a book under one Gaussian factor. Read {@link org.stateprice.core.book.BookLoss} first. It nets
 * positions into {@code Issuers}, and {@code FactorNodes} chooses values of the factor. At each, the defaults are
 * independent {@code Jumps}, whose sum {@code JumpSum} finds by Fourier transform. {@code LossTable} mixes those sums.
 */
@NullMarked
package org.stateprice.core.book;

import org.jspecify.annotations.NullMarked;
