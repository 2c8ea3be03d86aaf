package org.stateprice.core.garch;

/** What to do with each kind of {@link Shock}. A new kind does not compile until every user of this handles it. */
interface ShockCases<R> {
    R gaussian(Shock.Gaussian shock);

    R svg(Shock.Svg shock);

    R jump(Shock.Jump shock);

    R inverseGaussian(Shock.InverseGaussian shock);
}
