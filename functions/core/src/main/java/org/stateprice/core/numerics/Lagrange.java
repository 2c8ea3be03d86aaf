package org.stateprice.core.numerics;

/** Polynomial interpolation through evenly spaced nodes. */
public final class Lagrange {
    private Lagrange() {}

    /** Returns the weight of each of the nodes 0, 1, 2 and so on, in the value at a place. It is best near the middle. */
    public static double[] weights(int nodes, double place) {
        // A node's weight is a product over the nodes before it, times one over those after it.
        double[] weights = new double[nodes];
        double before = 1;
        for (int node = 0; node < nodes; node++) {
            weights[node] = before;
            before *= (place - node) / (node + 1);
        }
        double after = 1;
        for (int node = nodes - 1; node >= 0; node--) {
            weights[node] *= after;
            after *= (node - place) / (nodes - node);
        }
        return weights;
    }
}
