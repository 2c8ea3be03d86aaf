/**
 * The default losses of a book under one Gaussian factor. Read {@link org.stateprice.core.loss.BookLoss} first. It nets
 * positions into {@code Issuers}, after {@code Pooling} if they are many, and
 * {@code FactorNodes} chooses values of the factor. At each, the defaults are
 * independent {@code Jumps}, whose {@code JumpSum} is an {@code EnumeratedSum} if they are few, and otherwise a
 * {@code FourierSum} on a {@code Lattice}, with the smallest as {@code Dust}. {@code LossTable} mixes those sums.
 */
@NullMarked
package org.stateprice.core.loss;

import org.jspecify.annotations.NullMarked;
