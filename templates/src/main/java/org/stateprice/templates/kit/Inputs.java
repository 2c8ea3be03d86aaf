package org.stateprice.templates.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PatternFormatting;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;

/**
 * A book's input cells, and what happens when a user clears one or pastes past the last. Arithmetic reads a blank as 0,
 * and Calc hands it to an add-in as 0, so each formula that reads an input is made to give #N/A without it.
 */
final class Inputs {
    /** Text, a range, or else (the group) a cell's address or a name. */
    private static final Pattern OPERAND = Pattern.compile(
            "\"[^\"]*\"|(?:(?:'[^']+'|\\w+)!)?[$\\w]+:[$\\w]+" + "|((?:(?:'[^']+'|\\w+)!)?[$\\w.]++)(?![(!])");

    /** A formula that is empty in a spare row stays so, and is guarded within. */
    private static final Pattern SPARE_ROW = Pattern.compile("(IF\\([^(),]+=\"\",\"\",)(.*)\\)");

    private static final Pattern ADDRESS = Pattern.compile("(.*!)?\\$?[A-Z]{1,2}\\$?\\d+");

    /** Every cell that comes filled, but for those of a column with room to paste into. */
    private final Set<String> guarded = new HashSet<>();

    private final List<Column> required = new ArrayList<>();
    private final List<Column> bounded = new ArrayList<>();
    private final Set<Cell> unguarded = new HashSet<>();

    /** Records input cells that all come with a value. */
    void addFilled(Column cells, Rule rule) {
        cells.cells.forEach(cell -> guarded.add(key(cells.pen.sheet(), new CellReference(cell.formatAsString()))));
        if (!rule.allowsBlank()) {
            required.add(cells);
        }
    }

    /** Records a table's input column, under which nothing is read. */
    void addBounded(Column column) {
        Column first = bounded.stream()
                .filter(other -> shareTable(other, column))
                .findFirst()
                .orElse(column);
        unbind(column);
        bounded.add(first.through(column));
    }

    /** Records that rows added under this column's table are read. */
    void open(Column column) {
        required.removeIf(other -> shareTable(other, column));
        unbind(column);
    }

    private void unbind(Column column) {
        bounded.removeIf(other -> shareTable(other, column));
    }

    private static boolean shareTable(Column one, Column other) {
        return one.pen.equals(other.pen) && one.cells.getFirstRow() == other.cells.getFirstRow();
    }

    void leaveUnguarded(Cell cell) {
        unguarded.add(cell);
    }

    /** Returns a formula whose text lists the cleared inputs and the overrun tables, and is empty if there are none. */
    String faults() {
        List<String> parts = new ArrayList<>(List.of("\"\""));
        for (Column input : required) {
            parts.add("IF(COUNTBLANK(" + input + "),"
                    + text("Fill in " + input.header.strip() + " on "
                            + input.pen.sheet().getSheetName() + ". ")
                    + ",\"\")");
        }
        for (Column column : bounded) {
            parts.add("IF(COUNTA(" + below(column) + "),"
                    + text("Rows under the table of " + column.header + " on "
                            + column.pen.sheet().getSheetName() + " are not used: insert rows within it. ")
                    + ",\"\")");
        }
        return "CONCATENATE(" + String.join(",", parts) + ")";
    }

    /** Guards the formulas, and has each faulty cell turn red. */
    void protect(XSSFWorkbook workbook) {
        required.forEach(input -> redden(input, "ISBLANK(%s)"));
        bounded.forEach(column -> redden(below(column), "NOT(ISBLANK(%s))"));
        Map<String, String> names = new HashMap<>();
        for (Name name : workbook.getAllNames()) {
            names.put(name.getNameName(), name.getRefersToFormula());
        }
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    CTCellFormula formula = ((XSSFCell) cell).getCTCell().getF();
                    if (formula != null && !unguarded.contains(cell)) {
                        formula.setStringValue(guard(formula.getStringValue(), sheet, names));
                    }
                }
            }
        }
    }

    /** A formula that tests an input for itself is trusted with it. */
    private String guard(String formula, Sheet sheet, Map<String, String> names) {
        Matcher spare = SPARE_ROW.matcher(formula);
        boolean skipsSpareRow = spare.matches() && isBalanced(spare.group(2));
        Set<String> read = new LinkedHashSet<>();
        for (Matcher match = OPERAND.matcher(formula); match.find(); ) {
            String operand = match.group(1);
            if (operand != null) {
                String address = names.getOrDefault(operand, operand);
                if (ADDRESS.matcher(address).matches()
                        && guarded.contains(key(sheet, new CellReference(address)))
                        && !tests(formula, operand)) {
                    read.add(operand);
                }
            }
        }
        if (read.isEmpty()) {
            return formula;
        }
        String guard = "IF(COUNTA(" + String.join(",", read) + ")<" + read.size() + ",NA(),";
        return skipsSpareRow ? spare.group(1) + guard + spare.group(2) + "))" : guard + formula + ")";
    }

    private static boolean isBalanced(String formula) {
        int depth = 0;
        for (char letter : formula.replaceAll("\"[^\"]*\"", "").toCharArray()) {
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean tests(String formula, String operand) {
        String quoted = Pattern.quote(operand);
        return Pattern.compile("(?<![\\w!$])" + quoted + "(=|<>)\"\"|(ISBLANK|ISNUMBER|COUNTBLANK)\\(" + quoted + "\\)")
                .matcher(formula)
                .find();
    }

    private static String key(Sheet here, CellReference cell) {
        String sheet = cell.getSheetName() == null ? here.getSheetName() : cell.getSheetName();
        return sheet + "!" + cell.getRow() + "," + cell.getCol();
    }

    private static Column below(Column column) {
        return column.rows(column.cells.getLastRow() - column.cells.getFirstRow() + 1, 1);
    }

    private static String text(String words) {
        return '"' + words.replace("\"", "\"\"") + '"';
    }

    private static void redden(Column column, String condition) {
        String first = new CellReference(column.cells.getFirstRow(), column.cells.getFirstColumn()).formatAsString();
        SheetConditionalFormatting formatting = column.pen.sheet().getSheetConditionalFormatting();
        ConditionalFormattingRule rule = formatting.createConditionalFormattingRule(condition.replace("%s", first));
        PatternFormatting fill = rule.createPatternFormatting();
        fill.setFillBackgroundColor(IndexedColors.CORAL.getIndex());
        fill.setFillPattern(PatternFormatting.SOLID_FOREGROUND);
        formatting.addConditionalFormatting(new CellRangeAddress[] {column.cells}, rule);
    }
}
