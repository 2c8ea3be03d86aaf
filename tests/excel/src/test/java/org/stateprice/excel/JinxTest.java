package org.stateprice.excel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stateprice.endtoend.LongSpecs;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** Finds and calls the facade by reflection, as Jinx does. */
class JinxTest {
    private static final Object ERROR = new Object();

    private static Map<String, Method> methods;

    @BeforeAll
    static void scan() throws Exception {
        try (InputStream list = JinxTest.class.getResourceAsStream("/jinx-classes.txt")) {
            methods = Arrays.stream(Class.forName(new String(list.readAllBytes(), UTF_8).strip())
                            .getMethods())
                    .filter(method -> method.isAnnotationPresent(ExcelFunction.class))
                    .collect(Collectors.toMap(
                            method -> method.getAnnotation(ExcelFunction.class).value(), method -> method));
        }
    }

    @ParameterizedTest
    @MethodSource("org.stateprice.excel.Recorded#functions")
    void declaresEachFunctionAndGivesItsExampleBitForBit(Signature function) throws Exception {
        Method method = methods.get(function.name());
        assertThat(Modifier.isStatic(method.getModifiers())).isTrue();
        assertThat(method.getAnnotation(ExcelFunction.class))
                .returns(function.help(), ExcelFunction::description)
                .returns(function.isVolatile(), ExcelFunction::isVolatile)
                .returns(true, ExcelFunction::disableInFunctionWizard)
                .returns(true, ExcelFunction::isThreadSafe);
        assertThat(Arrays.stream(method.getAnnotation(ExcelArguments.class).value())
                        .map(ExcelArgument::description))
                .isEqualTo(function.arguments().stream()
                        .map(Signature.Argument::help)
                        .toList());
        for (Call call : Recorded.example(function)) {
            Object[][][] arguments =
                    call.arguments().stream().map(JinxTest::rows).toArray(Object[][][]::new);
            Object[][] result = invoke(call.function(), arguments);
            Stream.of(result).forEach(row -> Arrays.setAll(row, i -> row[i] instanceof Exception ? ERROR : row[i]));
            assertThat(result).isDeepEqualTo(rows(Recorded.expected(call)));
        }
    }

    @Test
    void givesAnErrorForEachBadCellAndPassesErrorsThrough() throws Exception {
        var given = new RuntimeException("#N/A");
        Object[][] assets = {{100.0}, {-1.0}, {given}, {null}};
        Object[][] debts = invoke("MERTON_DEBT", assets, one(80.0), one(5.0), one("4%"), one(0.25));
        assertThat(debts[0][0]).isInstanceOf(Double.class);
        assertThat((Exception) debts[1][0]).hasMessageStartingWith("#NUM! MERTON_DEBT: assets");
        assertThat(debts[2][0]).isSameAs(given);
        assertThat((Exception) debts[3][0]).hasMessageContaining("assets is required");
        assertThat(invoke("PRICING_ERRORS")[0][2]).asString().startsWith("#NUM! assets");
    }

    @Test
    void explainsACallWithRangesAndErrorsAmongItsArguments() throws Exception {
        Object[][] assets = {{100.0}, {new RuntimeException("#N/A")}};
        assertThat(invoke("PRICING_WHY", one("MERTON_DEBT"), assets, one(80.0), one(5.0), one("4%"), one(0.25))[0][0])
                .asString()
                .contains("was given as assets", "row 2");
    }

    @Test
    void carriesASpecAsLongAsACellAllows() {
        LongSpecs.assertCarriedBy(call -> {
            Object[][][] arguments =
                    call.arguments().stream().map(JinxTest::rows).toArray(Object[][][]::new);
            Object[][] rows = assertDoesNotThrow(() -> invoke(call.function(), arguments));
            Grid result = Grid.of(rows.length, 1, (row, column) -> textOrError(rows[row][0]));
            return result.size() == 1 ? result.at(0, 0) : result;
        });
    }

    private static Value textOrError(Object cell) {
        return cell instanceof NumberFormatException ? new Value.Failure(ErrorCode.NUM, "") : Value.of((String) cell);
    }

    @Test
    void trimsAWholeColumnAndRefusesARangePastTheLimit() throws Exception {
        var prices = new Object[1_048_576][];
        Arrays.fill(prices, new Object[1]);
        prices[0] = new Object[] {10.0};
        prices[1] = new Object[] {15.0};
        assertThat(invoke("PRICE_RETURNS", prices, one("simple"))).isDeepEqualTo(one(0.5));

        assertThat(invoke("PRICE_RETURNS", new Object[2001][1000])[0][0]).isInstanceOf(Exception.class);
        assertThat(invoke("PRICING_ERRORS")[0][2]).asString().endsWith("but has 2001 x 1000");
    }

    /** Arguments left out are null. */
    private static Object[][] invoke(String function, Object[][]... arguments) throws Exception {
        Method method = methods.get(function);
        Object[] all = Arrays.copyOf(arguments, method.getParameterCount());
        return (Object[][]) method.invoke(null, all);
    }

    private static Object[][] one(Object cell) {
        return new Object[][] {{cell}};
    }

    private static Object[][] rows(Value value) {
        Grid grid = value instanceof Grid range ? range : Recorded.column(value);
        var rows = new Object[grid.rows()][grid.columns()];
        for (int i = 0; i < grid.size(); i++) {
            rows[i / grid.columns()][i % grid.columns()] = cell(grid.at(i / grid.columns(), i % grid.columns()));
        }
        return rows;
    }

    private static Object cell(Value value) {
        if (value instanceof Value.Num number) {
            return number.value();
        }
        if (value instanceof Value.Bool truth) {
            return truth.value();
        }
        if (value instanceof Value.Failure) {
            return ERROR;
        }
        return value instanceof Value.Text text ? text.value() : null;
    }
}
