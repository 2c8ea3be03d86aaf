package org.stateprice.worksheet.bond;

import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.DatedBond;
import org.stateprice.core.bond.TermBond;
import org.stateprice.worksheet.catalog.Family;
import org.stateprice.worksheet.spec.SpecType;

/** This package's part of the catalog. */
public final class Bonds {
    private static final SpecType<Bond> BOND = SpecType.of(Bond.class)
            .form("bond", TermBond.class, "2")
            .form("bond", DatedBond.class, "0")
            .build();

    public static final Family FAMILY = Family.of("Bonds", BondFunctions.class).with(BOND);

    private Bonds() {}
}
