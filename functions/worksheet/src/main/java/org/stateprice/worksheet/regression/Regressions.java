package org.stateprice.worksheet.regression;

import org.stateprice.worksheet.catalog.Family;

/** This package's part of the catalog. */
public final class Regressions {
    public static final Family FAMILY = Family.of("Regressions", PanelFunctions.class, FactorFunctions.class);

    private Regressions() {}
}
