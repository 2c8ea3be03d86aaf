package org.stateprice.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Signature;

/** Writes the class of annotated methods that Jinx loads. Its argument is the root of the generated sources. */
public final class JinxSources {
    private JinxSources() {}

    public static void main(String[] arguments) throws IOException {
        String methods = StatePrice.catalog().functions().stream()
                .map(JinxSources::method)
                .collect(Collectors.joining("\n"));
        Path folder = Files.createDirectories(Path.of(arguments[0], "org", "stateprice", "jinx"));
        Files.writeString(folder.resolve("JinxFunctions.java"), """
                package org.stateprice.jinx;

                import com.exceljava.jinx.ExcelArgument;
                import com.exceljava.jinx.ExcelArguments;
                import com.exceljava.jinx.ExcelFunction;

                /** Generated from the catalog. */
                public final class JinxFunctions {
                    private JinxFunctions() {}

                %s}
                """.formatted(methods));
    }

    /** Jinx does not say when the Function Wizard is calling, whose half-typed calls would fill the log of failures. */
    private static String method(Signature function) {
        return """
                    @ExcelFunction(
                            value = "%1$s",
                            description = %2$s,
                            category = %3$s,
                            isThreadSafe = true,
                            isVolatile = %4$s,
                            disableInFunctionWizard = true)
                    @ExcelArguments({%5$s})
                    public static Object[][] %1$s(%6$s) {
                        return JinxCall.calculate("%1$s", new Object[][][] {%7$s});
                    }
                """.formatted(
                        function.name(),
                        literal(function.help()),
                        literal("StatePrice " + function.family()),
                        function.isVolatile(),
                        each(function, JinxSources::annotation),
                        each(function, argument -> "Object[][] " + variable(argument)),
                        each(function, JinxSources::variable));
    }

    private static String annotation(Signature.Argument argument) {
        return "\n        @ExcelArgument(value = %s, description = %s)"
                .formatted(literal(argument.name()), literal(argument.help()));
    }

    /** The underscore keeps an argument's name from being a keyword. */
    private static String variable(Signature.Argument argument) {
        return argument.name() + "_";
    }

    private static String each(Signature function, Function<Signature.Argument, String> part) {
        return function.arguments().stream().map(part).collect(Collectors.joining(", "));
    }

    private static String literal(String text) {
        return '"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"';
    }
}
