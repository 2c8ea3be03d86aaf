/** Caches that share one bound on memory, and weigh their own entries. */
@NullMarked
package org.stateprice.core.numerics.cache;

import org.jspecify.annotations.NullMarked;
