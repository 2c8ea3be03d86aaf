package org.stateprice.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.Value;

/** The manual's function reference: an index, and a page for each family. */
public final class FunctionReference {
    private static final String GENERATED = "<!-- Written by docs/write, from the functions' declarations. -->\n";

    private FunctionReference() {}

    /**
     * Returns each page's Markdown, by its path under docs/.
     *
     * @param evaluator gives the result of an example's formula
     */
    public static Map<String, String> pages(Catalog catalog, Function<String, Value> evaluator) {
        Map<String, List<Signature>> families = catalog.functions().stream()
                .collect(Collectors.groupingBy(Signature::family, LinkedHashMap::new, Collectors.toList()));
        Map<String, String> pages = new LinkedHashMap<>();
        var index = new StringBuilder(GENERATED).append("""
                        # Function reference

                        Every function follows the [conventions](conventions.md). An argument in brackets is optional.
                        In an example, `A:B` holds the dates and daily prices of [prices.csv](tutorials/prices.csv). Results are
                        rounded, those within a spec too, and a date is shown as its serial number.
                        [Calc](calc.md#typing-formulas) may separate the parts of `{1,2;3,4}` differently.
                        """);
        families.forEach((family, functions) -> {
            String path = "functions/" + family.toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
            index.append("\n## ").append(family).append("\n\n| Function | Returns |\n|---|---|\n");
            var page = new StringBuilder(GENERATED).append("# ").append(family).append("\n");
            for (Signature function : functions) {
                String anchor = function.name().toLowerCase(Locale.ROOT);
                index.append(row("[" + function.name() + "](" + path + "#" + anchor + ")", function.help()));
                page.append(entry(function)).append(ExampleResult.markdown(evaluator.apply(function.example())));
            }
            pages.put(path, page.toString());
        });
        pages.put("functions.md", index.toString());
        return pages;
    }

    private static String entry(Signature function) {
        var text = new StringBuilder(
                "\n## %s\n\n`%s`\n\n%s\n".formatted(function.name(), function.usage(), function.help()));
        if (!function.arguments().isEmpty()) {
            text.append("\n| Argument | Meaning |\n|---|---|\n");
            function.arguments().forEach(argument -> text.append(row("`" + argument.usage() + "`", argument.help())));
        }
        if (!function.items().isEmpty()) {
            text.append("\n| Item | Meaning |\n|---|---|\n");
            function.items().forEach(item -> text.append(row("`" + item.name() + "`", item.help())));
        }
        return text.append("\nExample: `=")
                .append(function.example())
                .append("`\n")
                .toString();
    }

    private static String row(String term, String meaning) {
        return "| " + term + " | " + escaped(meaning) + " |\n";
    }

    static String escaped(String text) {
        return text.replaceAll("[|*<]", "\\\\$0");
    }
}
