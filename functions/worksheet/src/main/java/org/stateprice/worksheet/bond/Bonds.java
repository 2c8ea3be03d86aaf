package org.stateprice.worksheet.bond;

import org.stateprice.core.bond.Bond;
import org.stateprice.worksheet.catalog.Family;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.spec.SpecType;

/** This package's part of the catalog. */
public final class Bonds {
    private static final SpecType<BondSpec> SPEC = SpecType.of(BondSpec.class)
            .form("bond", BondSpec.InYears.class, "2")
            .form("bond", BondSpec.Dated.class, "0")
            .form("bond_terms", BondSpec.Terms.class)
            .form("stepped", BondSpec.Stepped.class)
            .form("sinking", BondSpec.Sinking.class)
            .form("callable", BondSpec.Callable.class)
            .form("putable", BondSpec.Putable.class)
            .build();

    public static final Family FAMILY = Family.of(
                    "Bonds", TermFunctions.class, BondFunctions.class, AnalysisFunctions.class)
            .with(SPEC, new Built(), new QuotedPrice.Type(), new ScheduleRange.Type(), new Switch());

    private Bonds() {}

    /** Reads a spec for the functions that need only the bond. */
    private static final class Built implements ArgumentType<Bond> {
        @Override
        public Class<Bond> javaType() {
            return Bond.class;
        }

        @Override
        public Bond read(Input input) {
            return SPEC.read(input).build();
        }
    }

    /** Reads TRUE or FALSE for an argument that has no default. */
    private static final class Switch implements ArgumentType<Boolean> {
        @Override
        public Class<Boolean> javaType() {
            return Boolean.class;
        }

        @Override
        public Boolean read(Input input) {
            return input.truth();
        }
    }
}
