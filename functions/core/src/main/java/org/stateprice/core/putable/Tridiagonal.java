package org.stateprice.core.putable;

/** The operator A u = vol² u''/2 + drift u' - rate u along one axis, and the solution of (1 - A) x = b. */
final class Tridiagonal {
    final double[] lower;
    final double[] diagonal;
    final double[] upper;

    private final Axis axis;
    private final double variance;
    private final boolean startsAtBarrier;
    private final double[] pivot;
    private final double[] forward;
    private final double[] backward;

    /** Creates the operator. It is 0 at a barrier, so that x is b there. */
    Tridiagonal(Axis axis, boolean startsAtBarrier) {
        this.axis = axis;
        this.startsAtBarrier = startsAtBarrier;
        variance = axis.vol * axis.vol;
        lower = new double[axis.size()];
        diagonal = new double[axis.size()];
        upper = new double[axis.size()];
        pivot = new double[axis.size()];
        forward = new double[axis.size()];
        backward = new double[axis.size()];
        pivot[0] = 1;
    }

    /** Sets A to weight times the operator with drift - reversion x for its drift and rate + tilt x for its rate. */
    void set(double weight, double drift, double reversion, double rate, double tilt) {
        double[] x = axis.nodes;
        double carried = 0;
        for (int j = startsAtBarrier ? 1 : 0; j < x.length; j++) {
            double flow = (drift - reversion * x[j]) * axis.slope[j];
            double low = weight * (variance * axis.below[j] - flow);
            double up = weight * (variance * axis.above[j] + flow);
            double middle = -low - up - weight * (rate + tilt * x[j]);
            double inverse = 1 / (1 - middle - low * carried);
            lower[j] = low;
            diagonal[j] = middle;
            upper[j] = up;
            pivot[j] = inverse;
            forward[j] = low * inverse;
            carried = up * inverse;
            backward[j] = carried;
        }
    }

    /** Replaces b with x. */
    private void solve(double[] b) {
        double x = 0;
        for (int j = 0; j < b.length; j++) {
            x = pivot[j] * b[j] + forward[j] * x;
            b[j] = x;
        }
        for (int j = b.length - 2; j >= 0; j--) {
            x = b[j] + backward[j] * x;
            b[j] = x;
        }
    }

    /**
     * Eliminates from the last node down, so that x[j] = b[j] + share[j] x[j - 1]. Substituting upwards can then hold x under
     * a bound that binds from the first node on (Brennan and Schwartz 1977).
     *
     * @return the shares
     */
    double[] eliminateDownwards(double[] b) {
        double[] shares = new double[b.length];
        double share = 0;
        double rest = 0;
        for (int j = b.length - 1; j >= 0; j--) {
            double inverse = 1 / (1 - diagonal[j] - upper[j] * share);
            rest = (b[j] + upper[j] * rest) * inverse;
            share = lower[j] * inverse;
            b[j] = rest;
            shares[j] = share;
        }
        return shares;
    }

    /** Solves for every row from the first given. Each solution is one chain of dependent steps, so four run abreast. */
    void solveRows(double[][] rows, int first) {
        int i = first;
        for (; i + 4 <= rows.length; i += 4) {
            solveFour(rows[i], rows[i + 1], rows[i + 2], rows[i + 3]);
        }
        if (i + 2 <= rows.length) {
            solveTwo(rows[i++], rows[i++]);
        }
        if (i < rows.length) {
            solve(rows[i]);
        }
    }

    private void solveTwo(double[] a, double[] b) {
        double xa = 0;
        double xb = 0;
        for (int j = 0; j < a.length; j++) {
            xa = pivot[j] * a[j] + forward[j] * xa;
            xb = pivot[j] * b[j] + forward[j] * xb;
            a[j] = xa;
            b[j] = xb;
        }
        for (int j = a.length - 2; j >= 0; j--) {
            xa = a[j] + backward[j] * xa;
            xb = b[j] + backward[j] * xb;
            a[j] = xa;
            b[j] = xb;
        }
    }

    private void solveFour(double[] a, double[] b, double[] c, double[] d) {
        double xa = 0;
        double xb = 0;
        double xc = 0;
        double xd = 0;
        for (int j = 0; j < a.length; j++) {
            double scale = pivot[j];
            double carry = forward[j];
            xa = scale * a[j] + carry * xa;
            xb = scale * b[j] + carry * xb;
            xc = scale * c[j] + carry * xc;
            xd = scale * d[j] + carry * xd;
            a[j] = xa;
            b[j] = xb;
            c[j] = xc;
            d[j] = xd;
        }
        for (int j = a.length - 2; j >= 0; j--) {
            double carry = backward[j];
            xa = a[j] + carry * xa;
            xb = b[j] + carry * xb;
            xc = c[j] + carry * xc;
            xd = d[j] + carry * xd;
            a[j] = xa;
            b[j] = xb;
            c[j] = xc;
            d[j] = xd;
        }
    }
}
