package org.stateprice.worksheet.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.catalog.FailureLog;
import org.stateprice.worksheet.catalog.Forwarded;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.spec.SpecType;

/** The functions that tell of StatePrice itself. */
final class CatalogFunctions {
    private CatalogFunctions() {}

    @WorksheetFunction(
            name = "PRICING_HELP",
            help = "The list of functions, or one function's arguments and items, as a table.",
            example = "PRICING_HELP(\"MERTON_DEBT\")")
    static Value help(Catalog catalog, @Arg(help = "A function's name; blank for the list.") Optional<String> name) {
        if (name.isEmpty()) {
            return Grid.ofRows(catalog.functions().stream()
                    .map(f -> row(f.name(), f.help()))
                    .toList());
        }
        Signature function = catalog.find(name.get())
                .orElseThrow(() -> input("name", name.get()).mustBe("a function that PRICING_HELP() lists"));
        List<List<Value>> rows = new ArrayList<>();
        rows.add(row(function.usage(), function.help()));
        function.arguments().forEach(argument -> rows.add(row(argument.usage(), argument.help())));
        function.items().forEach(item -> rows.add(row("item: " + item.name(), item.help())));
        rows.add(row("example", function.example()));
        return Grid.ofRows(rows);
    }

    @WorksheetFunction(
            name = "PRICING_ERRORS",
            help =
                    "Why cells show errors: the latest failures, newest first, as rows of function, arguments and cause.",
            example = "PRICING_ERRORS(5)",
            isVolatile = true)
    static Value errors(
            Catalog catalog,
            @Arg(help = "The most failures to list.", min = 1, max = FailureLog.CAPACITY, orElse = "10") int count) {
        List<FailureLog.Entry> latest = catalog.failures().latest(count);
        // The table always has the size asked for: a host would repeat a single row down a fixed array formula.
        List<List<Value>> rows = new ArrayList<>();
        latest.forEach(entry -> rows.add(row(entry.function(), entry.arguments(), entry.cause())));
        while (rows.size() < count) {
            rows.add(row(rows.isEmpty() ? "No failures" : "", "", ""));
        }
        return Grid.ofRows(rows);
    }

    @WorksheetFunction(
            name = "PRICING_WHY",
            help =
                    "Why a call fails, in one sentence, or empty text if it does not. Give the function's name in quotes,"
                            + " and then its arguments. With no arguments at all, the latest failure.",
            example = "PRICING_WHY(\"MERTON_DEBT\", 100, 80, 5, 0.04, 25)")
    static String why(
            Catalog catalog,
            @Arg(help = "The name of the function that fails; blank for the latest failure.") Optional<String> function,
            Forwarded arguments) {
        if (function.isPresent()) {
            return catalog.explain(arguments.to(function.get())).orElse("");
        }
        if (!arguments.isBlank()) {
            throw CellException.value("function is required when arguments follow it, but is blank or left out");
        }
        return catalog.failures().latest(1).stream()
                .map(FailureLog.Entry::sentence)
                .findFirst()
                .orElse("");
    }

    @WorksheetFunction(name = "PRICING_VERSION", help = "The version of StatePrice.", example = "PRICING_VERSION()")
    static String version() {
        return General.version();
    }

    @WorksheetFunction(
            name = "SPEC_VALUE",
            help = "The parameters of a spec, by name.",
            example = "SPEC_VALUE(\"clayton(0.659)\", \"theta\")")
    static Value specValue(
            Catalog catalog,
            @Arg(help = "Any spec, typed or returned by a function.") String spec,
            @Arg(help = "The parameter wanted; blank for a table of them all.") Optional<String> item) {
        Map<String, Value> parameters = SpecType.parameters(input("spec", spec), catalog.specs());
        if (parameters.isEmpty()) {
            throw CellException.value("the spec " + Value.of(spec) + " has no parameters");
        }
        if (item.isPresent()) {
            return Objects.requireNonNull(
                    parameters.get(input("item", item.get()).keyword(parameters.keySet())));
        }
        return Grid.ofRows(parameters.entrySet().stream()
                .map(parameter -> List.of(Value.of(parameter.getKey()), parameter.getValue()))
                .toList());
    }

    private static Input input(String name, String text) {
        return new Input(Field.of(name, Domain.ANY), Value.of(text), DateSystem.EXCEL_1900);
    }

    private static List<Value> row(String... texts) {
        return Arrays.stream(texts).map(Value::of).toList();
    }
}
