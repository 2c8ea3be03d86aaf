package org.stateprice.templates.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Table;

/**
 * A table of workings whose rows are all alike, so that the last can be filled down. In a formula, {@code {key}} is the
 * same row's cell of an earlier column.
 *
 * <p>No cell holds an error, since one would spoil every total. A step that fails holds its reason as text instead.
 */
final class Rows {
    static final String OK = "OK";
    static final String CHECK = "Check";
    static final String LEFT_OUT = "Left out";
    static final String FAILS = "Fails: ";

    private static final Pattern KEY = Pattern.compile("\\{(\\w+)}");

    private final Table table;
    private final Map<String, Column> columns = new HashMap<>();

    Rows(Page page, int rows) {
        table = page.table(rows);
        table.freeze();
    }

    int size() {
        return table.rows();
    }

    Column get(String key) {
        return Objects.requireNonNull(columns.get(key), key);
    }

    /** Returns the address of a whole column, which takes in rows that are filled down. */
    String all(String key) {
        return get(key).wholeColumn();
    }

    /** Returns a formula for the number of the last row, however far that has been filled down. */
    String lastRow() {
        return "ROW(" + get("status").fixed(-1) + ")+COUNTA(" + all("status") + ")-1";
    }

    void add(String key, String header, Format format, String formula) {
        columns.put(
                key,
                table.formulas(
                        header,
                        format,
                        row -> KEY.matcher(formula)
                                .replaceAll(found -> Matcher.quoteReplacement(
                                        get(found.group(1)).at(row)))));
    }

    /** Adds a column that is empty wherever the column {@code gate} is. */
    void addWhere(String gate, String key, String header, Format format, String formula) {
        add(key, header, format, "IF({" + gate + "}=\"\",\"\"," + formula + ")");
    }

    /**
     * Copies each input from the same row of its sheet, and adds a "label" for each row in use. They are found by row
     * number, so a user may delete, insert and sort rows there.
     */
    void copy(List<InputSheets.Field> fields) {
        for (InputSheets.Field field : fields) {
            String cell = "INDEX(" + field.column().wholeColumn() + ",ROW())";
            add(
                    field.key(),
                    field.header(),
                    field.format(),
                    "IFERROR(IF(%1$s=\"\",\"\",%1$s),\"an error\")".formatted(cell));
        }
        add(
                "label",
                "Label",
                Format.TEXT,
                "IF(COUNTBLANK({name}:{%s})=%d,\"\",IF({name}=\"\",\"Row \"&ROW(),{name}))"
                        .formatted(fields.get(fields.size() - 1).key(), fields.size()));
    }

    /** Adds a row's "verdict" and its whole "status", from the columns "fault" and "doubt". */
    void addStatus() {
        addWhere(
                "label",
                "verdict",
                "Verdict",
                Format.TEXT,
                "IF({fault}<>\"\",\"%s\",IF({doubt}<>\"\",\"%s\",\"%s\"))".formatted(LEFT_OUT, CHECK, OK));
        addWhere(
                "label", "status", "Status", Format.TEXT, "{verdict}&IF({verdict}=\"OK\",\"\",\": \")&{fault}&{doubt}");
    }

    /** Returns a formula for the number of rows with this verdict. */
    String count(String verdict) {
        return "COUNTIF(" + all("verdict") + ",\"" + verdict + "\")";
    }

    /** Returns a formula for the label and the status of the first row with this verdict. */
    String first(String verdict) {
        String row = "MATCH(\"" + verdict + "\"," + all("verdict") + ",0)";
        return "INDEX(%s,%s)&\". \"&INDEX(%s,%s)".formatted(all("label"), row, all("status"), row);
    }

    /** Returns a call that gives its result, or else its reason for failing. */
    static String attempt(String function, String arguments) {
        return "IFERROR(%1$s(%2$s),\"%3$s\"&IFERROR(PRICING_WHY(\"%1$s\",%2$s),\"an input is missing\"))"
                .formatted(function, arguments, FAILS);
    }

    static String failed(String cell) {
        return "LEFT(%s,%d)=\"%s\"".formatted(cell, FAILS.length(), FAILS);
    }

    /** Returns a formula for the reason of the first failure among these cells, or else the other formula. */
    static String firstFailure(String cells, String before, String otherwise) {
        String reason = "MID(HLOOKUP(\"%s*\",%s,1,FALSE),%d,999)".formatted(FAILS, cells, FAILS.length() + 1);
        return "IFERROR(%s&SUBSTITUTE(SUBSTITUTE(%s,\"#NUM! \",\"\"),\"#VALUE! \",\"\"),%s)"
                .formatted(before, reason, otherwise);
    }
}
