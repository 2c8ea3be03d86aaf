/**
 * Debt and equity as options on the firm's assets (Merton 1974), which may have fat tails and skew (Borland, Evnine and
 * Pochart 2004).
 *
 * <p>Reading order: {@code MertonFirm} reads an {@code AssetLaw}, which its {@code AssetModel} chooses:
 * {@code LognormalLaw}, {@code CevLaw}, {@code PaperLaw} or {@code TailLaw}. The last interpolates an
 * {@code OddsSurface}, which the {@code ForwardEquation} (Fokker-Planck) fills on a {@code Mesh}. {@code Inversion},
 * {@code MertonFit} and {@code TailFit} go from the market to a firm.
 */
@NullMarked
package org.stateprice.core.merton;

import org.jspecify.annotations.NullMarked;
