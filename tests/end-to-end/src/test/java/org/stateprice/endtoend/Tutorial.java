package org.stateprice.endtoend;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.stateprice.workbook.StoredValues;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;

/**
 * A page of docs/tutorials, followed as a reader would: the CSV file that it links to is opened, and its tables are
 * typed in. A table whose first header is empty is a piece of the sheet. One headed Cell has a step in each row, where
 * "A1 to A5" is filled from its first cell and "A1:A5" is an array formula.
 */
final class Tutorial {
    private static final Pattern DATA = Pattern.compile("]\\(([\\w-]+\\.csv)\\)");
    private static final Pattern NUMBER = Pattern.compile("(-?\\d[\\d,]*(?:\\.\\d+)?)(%| bp)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern REFERENCE = Pattern.compile("(?<![\\w\"$])(\\$?)([A-Z])(\\$?)(\\d+)\\b");

    /** What the page says that a cell shows. Text that ends in "…" is only its start. */
    record Claim(CellAddress cell, String shown) {
        boolean holdsFor(Value actual) {
            Optional<BigDecimal> number = number(shown);
            if (number.isPresent() && actual instanceof Value.Num result) {
                // A little over half of the last digit, so that a result near a tie holds on any processor.
                double rounding = 0.51 * number.get().ulp().doubleValue();
                return Math.abs(result.value() - number.get().doubleValue()) <= rounding;
            }
            if (shown.endsWith("…") && actual instanceof Value.Text text) {
                return text.value().startsWith(shown.replace("…", ""));
            }
            return typed(shown).equals(actual);
        }
    }

    private final Sheet sheet;
    private final List<Claim> claims = new ArrayList<>();

    private Tutorial(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Types a page into a sheet, and returns the results that the page gives. */
    static List<Claim> follow(Path page, Sheet sheet) throws IOException {
        var tutorial = new Tutorial(sheet);
        String text = Files.readString(page);
        Matcher data = DATA.matcher(text);
        if (data.find()) {
            tutorial.open(page.resolveSibling(data.group(1)));
        }
        Stream.of(text.split("\\R\\R")).filter(block -> block.startsWith("|")).forEach(tutorial::typeTable);
        return tutorial.claims;
    }

    private void open(Path csv) throws IOException {
        List<String> lines = Files.readAllLines(csv);
        for (int row = 0; row < lines.size(); row++) {
            String[] fields = lines.get(row).split(",", -1);
            for (int column = 0; column < fields.length; column++) {
                type(new CellAddress(row, column), fields[column]);
            }
        }
    }

    private void typeTable(String table) {
        List<List<String>> rows = table.lines()
                .map(line -> Stream.of(line.substring(1).split("\\|", 0))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList())
                .toList();
        List<String> headers = rows.get(0);
        for (List<String> row : rows.subList(2, rows.size())) {
            if (headers.get(0).equals("Cell")) {
                step(row.get(0), row.get(1), row.get(2));
            } else if (headers.get(0).isEmpty()) {
                for (int i = 1; i < row.size(); i++) {
                    type(new CellAddress(headers.get(i) + row.get(0)), row.get(i));
                }
            }
        }
    }

    private void step(String cells, String entry, String results) {
        CellRangeAddress range = CellRangeAddress.valueOf(cells.replace(" to ", ":"));
        List<CellAddress> addresses = new ArrayList<>();
        range.forEach(addresses::add);
        if (cells.contains(":")) {
            Cells.arrayFormula(sheet, range, entry.substring(1));
        } else {
            addresses.forEach(cell -> type(
                    cell,
                    filled(entry, cell.getRow() - range.getFirstRow(), cell.getColumn() - range.getFirstColumn())));
        }
        String[] shown = results.isEmpty() ? new String[0] : results.split("; ", -1);
        for (int i = 0; i < shown.length; i++) {
            claims.add(new Claim(addresses.get(i), shown[i]));
        }
    }

    private static String filled(String formula, int down, int across) {
        return REFERENCE.matcher(formula).replaceAll(reference -> {
            int column = CellReference.convertColStringToIndex(reference.group(2))
                    + (reference.group(1).isEmpty() ? across : 0);
            int row = Integer.parseInt(reference.group(4)) + (reference.group(3).isEmpty() ? down : 0);
            return "$1" + CellReference.convertNumToColString(column) + "$3" + row;
        });
    }

    private void type(CellAddress cell, String entry) {
        if (entry.startsWith("=")) {
            Cells.formula(sheet, cell.formatAsString(), entry.substring(1));
        } else if (!entry.isEmpty()) {
            StoredValues.write(sheet, cell.getRow(), cell.getColumn(), typed(entry));
        }
    }

    private static Value typed(String entry) {
        if (DATE.matcher(entry).matches()) {
            return Value.of(DateSystem.EXCEL_1900.serial(LocalDate.parse(entry)));
        }
        return number(entry).map(number -> Value.of(number.doubleValue())).orElse(Value.of(entry));
    }

    private static Optional<BigDecimal> number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        int places = number.group(2) == null ? 0 : number.group(2).equals("%") ? 2 : 4;
        return Optional.of(new BigDecimal(number.group(1).replace(",", "")).scaleByPowerOfTen(-places));
    }
}
