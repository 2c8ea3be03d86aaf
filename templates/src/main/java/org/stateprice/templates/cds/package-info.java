/** The template for one issuer's default swaps, bond and shares. */
@NullMarked
package org.stateprice.templates.cds;

import org.jspecify.annotations.NullMarked;
