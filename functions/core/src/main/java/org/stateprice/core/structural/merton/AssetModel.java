package org.stateprice.core.structural.merton;

import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Decay;

/**
 * The process that a firm's assets follow (Borland, Evnine and Pochart 2004), and how it is solved.
 *
 * <p>The discounted assets X = A e^(-rt) / A₀ follow dX = σ X^α dΩ from 1, and are absorbed at 0. The noise Ω is a
 * martingale whose variance grows with its own square, so that at every date it has Student's t distribution with (3 -
 * q)/(q - 1) degrees of freedom. It runs on the clock T' = (e^(2(α-1)rT) - 1) / (2(α-1)r).
 *
 * @param q the Tsallis index, or weight of the tails, from 1 (normal) to 1.5 (three degrees of freedom)
 * @param alpha the CEV exponent, or skew, from 0 (the money volatility is constant) to 1 (the percentage volatility is)
 */
public record AssetModel(double q, double alpha, Method method) {
    static final Bounds Q = Bounds.closed(1, 1.5);
    static final Bounds ALPHA = Bounds.closed(0, 1);

    /** Merton's (1974) lognormal assets. */
    public static final AssetModel CLASSICAL = exact(1, 1);

    /** How claims are valued. The two agree when q and alpha are both 1. */
    public enum Method {
        /** The process itself: in closed form at q = 1, and by its forward equation above. */
        EXACT,
        /** The paper's approximation. It is no martingale, and the error falls on the spread. */
        PAPER
    }

    public AssetModel {
        Q.check("q", q);
        ALPHA.check("alpha", alpha);
    }

    public static AssetModel exact(double q, double alpha) {
        return new AssetModel(q, alpha, Method.EXACT);
    }

    /** Returns the law of the assets. One that needs a numerical solution shares it with recent callers. */
    AssetLaw law() {
        return q > 1 && method == Method.EXACT ? LawCache.of(this) : newLaw();
    }

    /** Returns the law of the assets, for a caller who will not ask again. */
    AssetLaw newLaw() {
        return newLaw(Mesh.STANDARD);
    }

    AssetLaw newLaw(Mesh mesh) {
        if (q == 1 && alpha == 1) {
            return LognormalLaw.INSTANCE;
        }
        if (method == Method.PAPER) {
            return new PaperLaw(this);
        }
        return q == 1 ? new CevLaw(alpha) : new TailLaw(this, mesh);
    }

    /** Returns the scale of Ω at maturity. At q = 1 it is √T'. */
    double noiseScale(double maturity, double rate) {
        double exponent = 2 * (alpha - 1) * rate * maturity;
        return StudentNoise.scale(q, maturity * Decay.mean(-exponent));
    }

    /** Returns (X^(1-α) - 1) / (1 - α) from ln X. This transform moves one for one with σΩ. */
    double lamperti(double log) {
        return Decay.integral(alpha - 1, log);
    }
}
