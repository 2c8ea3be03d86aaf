package org.stateprice.worksheet.cds;

import java.util.Locale;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.firm.Instrument;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Input;

/** Reads the spec of a default swap or of a bond. */
final class InstrumentReader implements ArgumentType<Instrument> {
    @Override
    public Class<Instrument> javaType() {
        return Instrument.class;
    }

    @Override
    public Instrument read(Input input) {
        if (input.value() instanceof Value.Text text
                && text.stripped().toLowerCase(Locale.ROOT).startsWith("cds")) {
            return new Instrument.OfSwap(DefaultSwaps.CONTRACT.read(input));
        }
        if (!BondQuotes.isBond(input.value())) {
            throw input.mustBe("a spec from CDS_SPEC or BOND_SPEC");
        }
        return new Instrument.OfBond(BondQuotes.bond(input));
    }
}
