package org.stateprice.worksheet.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.stateprice.core.PricingException;
import org.stateprice.core.regression.Estimate;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** Lays estimates out under a header. */
final class EstimateTable {
    private static final List<Value> HEADER = Stream.of("term", "estimate", "standard error", "t", "p")
            .map(Value::of)
            .toList();

    private EstimateTable() {}

    static Value of(List<Estimate> estimates) {
        List<List<Value>> rows = new ArrayList<>(List.of(HEADER));
        for (Estimate estimate : estimates) {
            rows.add(List.of(
                    Value.of(estimate.term()),
                    cell(estimate::value),
                    cell(estimate::standardError),
                    cell(estimate::t),
                    cell(estimate::p)));
        }
        return Grid.ofRows(rows);
    }

    /** An exact fit has no t or p, and still has its estimates. */
    private static Value cell(DoubleSupplier number) {
        try {
            return Value.of(number.getAsDouble() + 0.0);
        } catch (PricingException none) {
            return new Value.Failure(ErrorCode.NUM, String.valueOf(none.getMessage()));
        }
    }
}
