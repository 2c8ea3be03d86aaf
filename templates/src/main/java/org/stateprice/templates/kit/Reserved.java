package org.stateprice.templates.kit;

import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.stateprice.worksheet.catalog.Catalog;

/** Refuses the names that Excel keeps for itself. POI and Calc accept them, so no other test would notice. */
final class Reserved {
    /** Excel's newer functions that POI does not list, and that read like a name. */
    private static final Set<String> NEWER_FUNCTIONS =
            Set.of(("ARABIC BASE BYCOL BYROW COMBINA DAYS DECIMAL DROP EXPAND"
                            + " FILTER GAMMA GAUSS GROUPBY HSTACK IMAGE LAMBDA LET MAKEARRAY MAP MUNIT PDURATION PERCENTOF PHI"
                            + " PIVOTBY REDUCE RRI SCAN SEC SEQUENCE SHEET SHEETS SORT SORTBY STOCKHISTORY TAKE TOCOL TOROW"
                            + " UNIQUE VSTACK")
                    .split(" ", -1));

    private Reserved() {}

    static void checkSheet(String name) {
        if (name.equalsIgnoreCase("History")) {
            throw new IllegalArgumentException("Excel keeps the sheet name History for tracked changes");
        }
    }

    static void checkName(String name, Catalog catalog) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (catalog.find(upper).isPresent()
                || FunctionMetadataRegistry.getFunctionByName(upper) != null
                || AnalysisToolPak.isATPFunction(upper)
                || NEWER_FUNCTIONS.contains(upper)) {
            throw new IllegalArgumentException("The name " + name + " is also the function " + upper);
        }
    }
}
