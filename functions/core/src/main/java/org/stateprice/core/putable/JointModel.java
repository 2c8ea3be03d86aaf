package org.stateprice.core.putable;

import java.util.Optional;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.firm.Firm;
import org.stateprice.core.firm.RiskyFirm;
import org.stateprice.core.numerics.Bounds;

/**
 * An issuer and the short rate, moving together (Elkamhi 2008, section 4.5). Under the pricing measure ln V drifts at r -
 * payout - vol²/2. Default is the first passage of V to the barrier, and pays recovery × face at once.
 *
 * @param correlation between the shocks to the assets and to the short rate
 */
public record JointModel(Firm firm, HullWhite rates, double correlation, double recovery) {
    public JointModel {
        Bounds.CORRELATION.check("correlation", correlation);
        Bounds.PROBABILITY.check("recovery", recovery);
    }

    /** Returns the same rates, with an issuer that cannot default. */
    public JointModel defaultFree() {
        return new JointModel(Firm.NONE, rates, correlation, recovery);
    }

    /** Returns this model after a parallel move of its curve. */
    public JointModel shifted(double shift) {
        var moved = new HullWhite(rates.curve().shifted(shift), rates.vol(), rates.meanReversion());
        return new JointModel(firm, moved, correlation, recovery);
    }

    /** Returns the firm, if its assets can fall to a barrier. */
    Optional<RiskyFirm> riskyFirm() {
        return firm.structure().filter(risky -> risky.logDistance() < Double.POSITIVE_INFINITY);
    }

    boolean isInDefault() {
        return firm.structure().filter(RiskyFirm::isInDefault).isPresent();
    }

    double defaultPayment() {
        return recovery * Bond.FACE;
    }
}
