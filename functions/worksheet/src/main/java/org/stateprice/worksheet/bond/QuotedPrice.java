package org.stateprice.worksheet.bond;

import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.worksheet.input.Input;

/**
 * A clean price as it was typed, which is checked once its bond is known.
 *
 * @param name what messages call it
 * @param inPercent whether it was text such as "1.02%", which leaves no doubt that it is per 100
 */
public record QuotedPrice(String name, double quote, boolean inPercent) {
    /** Returns the price per 100, unless it is more likely a share of the face. */
    public double of(Bond bond) {
        return at(0, bond);
    }

    double at(double time, Bond bond) {
        if (!inPercent && Prices.isShareOfFace(bond.terms(), time, quote)) {
            throw new PricingException(
                    "%s is %s, which could mean %s per 100 or, for a bond in default, %s per 100: type %s for the first,"
                            + " or the text \"%s%%\" for the second",
                    name, quote, Bond.FACE * quote, quote, Bond.FACE * quote, quote);
        }
        return quote;
    }

    static QuotedPrice read(Input input) {
        Input price = Prices.perHundred(input);
        return new QuotedPrice(
                input.field().name(), price.number(), !price.value().equals(input.value()));
    }
}
