package org.stateprice.core.bond;

import java.util.List;
import java.util.Optional;

/**
 * The rights to end a bond early that can still be used. Times are years from settlement.
 *
 * @param calls when the issuer may redeem, in order of time
 * @param notice the years from the issuer's decision to call until it pays
 * @param puts when the holder may sell back, in order of time
 */
public record BondOptions(List<Window> calls, double notice, Optional<MakeWhole> makeWhole, List<Window> puts) {
    /** No calls and no puts. */
    public static final BondOptions NONE = new BondOptions(List.of(), 0, Optional.empty(), List.of());

    public BondOptions {
        calls = List.copyOf(calls);
        puts = List.copyOf(puts);
    }

    public boolean isEmpty() {
        return calls.isEmpty() && makeWhole.isEmpty() && puts.isEmpty();
    }

    /**
     * The times at which exercise may be paid, both included. They are equal for a single date.
     *
     * @param price clean, per 100 of the face then outstanding
     */
    public record Window(double from, double to, double price) {}

    /**
     * A call before the schedule starts, at the greater of par and the value of the payments up to then.
     *
     * @param until when the schedule starts, and the bond is taken to be redeemed
     * @param price what it is taken to be redeemed at
     * @param spread added to the curve to discount those payments, continuously compounded
     */
    public record MakeWhole(double until, double price, double spread) {}
}
