package org.stateprice.worksheet.firm;

import org.stateprice.core.firm.Firm;
import org.stateprice.worksheet.catalog.Family;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.spec.SpecType;

/** This package's part of the catalog. */
public final class Firms {
    private static final SpecType<FirmSpec> SPEC = SpecType.of(FirmSpec.class)
            .form("firm", FirmSpec.Plain.class)
            .form("firm", FirmSpec.WithEquity.class)
            .form("hazard", FirmSpec.FlatHazard.class)
            .form("hazard_curve", FirmSpec.SteppedHazard.class)
            .form("none", FirmSpec.None.class)
            .build();

    /** Reads the spec of any issuer. */
    public static final ArgumentType<Firm> ISSUER = new Issuer();

    public static final Family FAMILY = Family.of(
                    "Leland-Toft",
                    FirmFunctions.class,
                    LelandToftFunctions.class,
                    ImpliedFunctions.class,
                    PremiumFunctions.class)
            .with(SPEC, ISSUER);

    private Firms() {}

    /** Reads a spec for the functions that need only the issuer. */
    private static final class Issuer implements ArgumentType<Firm> {
        @Override
        public Class<Firm> javaType() {
            return Firm.class;
        }

        @Override
        public Firm read(Input input) {
            return SPEC.read(input).issuer();
        }

        @Override
        public String help(Field field) {
            return SPEC.help(field);
        }
    }
}
