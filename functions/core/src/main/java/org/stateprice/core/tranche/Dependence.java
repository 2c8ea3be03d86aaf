package org.stateprice.core.tranche;

/** How names default together, which is all that tells one model of a tranche from another. */
interface Dependence {
    /** Returns the mean of each limited loss, given each holding's probability of default over all states. */
    double[] means(ConditionalLoss loss, double[] pds);
}
