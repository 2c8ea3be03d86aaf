package org.stateprice.core.curve;

/** A curve moved in parallel. */
record ShiftedCurve(Curve base, double spread) implements Curve {
    @Override
    public double zero(double t) {
        return base.zero(t) + spread;
    }

    @Override
    public double forward(double t) {
        return base.forward(t) + spread;
    }

    @Override
    public double logDiscount(double t) {
        return base.logDiscount(t) - spread * t;
    }

    @Override
    public double[] knots() {
        return base.knots();
    }
}
