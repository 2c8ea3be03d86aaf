package org.stateprice.worksheet.cds;

import static org.stateprice.worksheet.declare.Domain.MATURITY;
import static org.stateprice.worksheet.declare.Domain.NON_NEGATIVE;

import java.util.Optional;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.firm.FirmSpec;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.Table;

final class HazardFunctions {
    private HazardFunctions() {}

    @WorksheetFunction(
            name = "HAZARD_SPEC",
            help = "The spec of an issuer that defaults without warning, at a risk-neutral hazard rate. It is valid"
                    + " wherever a firm is.",
            example = "HAZARD_SPEC({0.01; 0.02; 0.025}, {1; 3; 5})")
    static FirmSpec spec(
            @Arg(help = "Defaults a year among survivors: one number, or one for each time.", domain = NON_NEGATIVE)
                    DataRange hazards,
            @Arg(
                            help =
                                    "Years or tenors up to which each hazard holds, in any order. The last hazard goes on"
                                            + " beyond its time.",
                            domain = MATURITY)
                    Optional<DataRange> times) {
        if (times.isPresent()) {
            Table rows = times.get().alongside(hazards);
            return FirmSpec.ofHazards(rows.column(0), rows.column(1));
        }
        double[] flat = hazards.numbers();
        if (flat.length > 1) {
            throw CellException.value(
                    "times is required with more than one hazard, but is left out and hazards has " + flat.length);
        }
        return FirmSpec.ofHazard(flat[0]);
    }
}
