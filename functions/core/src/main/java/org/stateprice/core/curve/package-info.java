/** Risk-free yield curves, fitted to quotes or bootstrapped from them. */
@NullMarked
package org.stateprice.core.curve;

import org.jspecify.annotations.NullMarked;
