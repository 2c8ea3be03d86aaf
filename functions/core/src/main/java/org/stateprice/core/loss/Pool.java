package org.stateprice.core.loss;

/**
 * One issuer, or several that are alike.
 *
 * @param size what each name loses on default, in money, or 0 if its fate is certain
 * @param names a whole number
 */
record Pool(double size, double names, double pd, PoolScore score) {
    /** Returns the pool of a position's issuer, given the loss on all of its positions. */
    static Pool of(Exposure position, double loss) {
        double pd = position.pd();
        return new Pool(
                pd > 0 && pd < 1 ? loss / position.names() : 0,
                position.names(),
                pd,
                PoolScore.of(pd, position.correlation()));
    }
}
