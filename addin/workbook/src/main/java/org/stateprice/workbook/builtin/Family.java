package org.stateprice.workbook.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.worksheet.cell.Value;

/**
 * A section of the table of built-ins. A function is declared as {@code [toolpak] NAME[|ALIAS](parameter, ...)}; see
 * {@link Parameter}. A last parameter of "..." lets the one before it repeat, and "...2" the two before it.
 */
final class Family {
    private static final String TOOLPAK = "toolpak ";
    private static final String REPEAT = "...";

    private final Map<String, Supplier<BuiltIn>> functions = new HashMap<>();

    Set<String> names() {
        return functions.keySet();
    }

    Optional<BuiltIn> find(String name) {
        return Optional.ofNullable(functions.get(name)).map(Supplier::get);
    }

    void number(String declaration, ToDoubleFunction<Arguments> body) {
        value(declaration, a -> Convert.result(body.applyAsDouble(a)));
    }

    /** Declares a function of one number, which is #NUM! where it has no finite value. */
    void unary(String name, DoubleUnaryOperator body) {
        number(name + "(number)", a -> {
            double result = body.applyAsDouble(a.number(0));
            a.require(0, Double.isFinite(result), "one for which there is a finite result");
            return result;
        });
    }

    void text(String declaration, Function<Arguments, String> body) {
        value(declaration, a -> Convert.result(body.apply(a)));
    }

    void logical(String declaration, Predicate<Arguments> body) {
        value(declaration, a -> Value.of(body.test(a)));
    }

    void value(String declaration, Function<Arguments, Value> body) {
        operand(declaration, a -> new Scalar(body.apply(a)));
    }

    /** Declares a function that may give an array or a reference. */
    void operand(String declaration, Function<Arguments, Operand> body) {
        boolean isToolPak = declaration.startsWith(TOOLPAK);
        int open = declaration.indexOf('(');
        String parameters = declaration.substring(open + 1, declaration.length() - 1);
        for (String name :
                declaration.substring(isToolPak ? TOOLPAK.length() : 0, open).split("\\|", -1)) {
            add(name, () -> strict(name, parameters, isToolPak, body));
        }
    }

    void form(String name, int fewest, int most, BuiltIn.Form.Body body) {
        add(name, () -> new BuiltIn.Form(name, fewest, most, body));
    }

    private void add(String name, Supplier<BuiltIn> function) {
        if (functions.put(name, function) != null) {
            throw new IllegalArgumentException(name + " is declared twice");
        }
    }

    private static Strict strict(String name, String declared, boolean isToolPak, Function<Arguments, Operand> body) {
        List<Parameter> parameters = new ArrayList<>();
        int repeated = 0;
        for (String part : declared.split(",", -1)) {
            String word = part.strip();
            if (word.startsWith(REPEAT)) {
                repeated = word.equals(REPEAT) ? 1 : Integer.parseInt(word.substring(REPEAT.length()));
            } else if (!word.isEmpty()) {
                parameters.add(Parameter.parse(word));
            }
        }
        return new Strict(name, parameters, repeated, isToolPak, body);
    }
}
