package org.stateprice.worksheet.curve;

import java.util.function.Function;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.curve.CurveSpec.Point;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.spec.SpecType;

/**
 * Reads a curve from a number, a table or a spec.
 *
 * @param view what the function wants of it
 */
record CurveReader<T>(Class<T> javaType, Function<CurveSpec, T> view) implements ArgumentType<T> {
    private static final double SHORTEST_LONE_MATURITY = 0.25;

    static final SpecType<CurveSpec> SPEC = SpecType.of(CurveSpec.class)
            .form("svensson", CurveSpec.Svensson.class)
            .form("flat", CurveSpec.Flat.class)
            .form("zeros", CurveSpec.Zeros.class)
            .form("shifted", CurveSpec.Shifted.class)
            .orNumber(CurveSpec.Flat::new)
            .orRange(CurveReader::isTable, range -> {
                throw new IllegalStateException("a table is read from its cells, which show their units");
            })
            .build();

    @Override
    public T read(Input input) {
        if (input.value() instanceof Grid) {
            Quotes table = Quotes.ofTable(new Cells(input));
            return view.apply(new CurveSpec.Zeros(Point.of(table.tenors(), table.rates())));
        }
        return view.apply(SPEC.read(input));
    }

    @Override
    public boolean takesWhole(Grid range) {
        return SPEC.takesWhole(range);
    }

    @Override
    public String help(Field field) {
        return SPEC.help(field);
    }

    /** A single row or column holds flat rates, one for each call, unless it is one pair that starts with a maturity. */
    private static boolean isTable(Grid range) {
        if (range.rows() != 1 || range.columns() != 2) {
            return range.rows() > 1 && range.columns() > 1;
        }
        var first = new Input(Field.of("curve", Domain.ANY), range.at(0, 0), DateSystem.EXCEL_1900);
        return !first.isNumber() || first.number() >= SHORTEST_LONE_MATURITY;
    }
}
