package org.stateprice.workbook.file;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/**
 * Reads and writes the value that a cell stores. Those in XML are reached directly, because POI's accessors search all
 * of a sheet's array formulas each time.
 */
public final class CellValues {
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private CellValues() {}

    public static Value read(@Nullable Cell cell) {
        if (cell == null) {
            return Value.blank();
        }
        if (cell instanceof XSSFCell xssf) {
            CTCell xml = xssf.getCTCell();
            int type = xml.getT().intValue();
            if (type != STCellType.INT_S && type != STCellType.INT_INLINE_STR) {
                return read(type, xml.getV());
            }
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> Value.of(cell.getNumericCellValue());
            case STRING -> Value.of(cell.getStringCellValue());
            case BOOLEAN -> Value.of(cell.getBooleanCellValue());
            case ERROR -> error(ErrorCode.ofNumber(cell.getErrorCellValue()));
            default -> Value.blank();
        };
    }

    /** Reads the text of a value in XML, by the code of its type. */
    static Value read(int type, @Nullable String raw) {
        if (raw == null || (raw.isEmpty() && type != STCellType.INT_STR)) {
            return Value.blank();
        }
        return switch (type) {
            case STCellType.INT_N -> number(raw);
            case STCellType.INT_B -> Value.of(raw.equals("1") || raw.equals("true"));
            case STCellType.INT_E -> error(ErrorCode.ofText(raw));
            default -> Value.of(unescaped(raw));
        };
    }

    /** Stores a single value in a cell, keeping its formula and style. Text is stored as text, whatever it looks like. */
    public static void write(Sheet sheet, int row, int column, Value value) {
        Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
        if (cell instanceof XSSFCell xssf) {
            write(xssf.getCTCell(), value);
        } else if (value instanceof Value.Num number) {
            cell.setCellValue(number.value());
        } else if (value instanceof Value.Text text) {
            cell.setCellValue(text.value());
        } else if (value instanceof Value.Bool truth) {
            cell.setCellValue(truth.value());
        } else if (value instanceof Value.Failure failure) {
            cell.setCellErrorValue((byte) failure.code().number());
        }
    }

    private static void write(CTCell xml, Value value) {
        if (xml.isSetIs()) {
            xml.unsetIs();
        }
        if (value instanceof Value.Num number) {
            xml.setT(STCellType.N);
            xml.setV(Double.toString(number.value()));
        } else if (value instanceof Value.Text text) {
            xml.setT(STCellType.STR);
            xml.setV(escaped(text.value()));
        } else if (value instanceof Value.Bool truth) {
            xml.setT(STCellType.B);
            xml.setV(truth.value() ? "1" : "0");
        } else if (value instanceof Value.Failure failure) {
            xml.setT(STCellType.E);
            xml.setV(failure.code().toString());
        } else if (xml.isSetV()) {
            xml.setT(STCellType.N);
            xml.unsetV();
        }
    }

    /** Applies the file format's _xHHHH_ escape to what XML cannot hold, and to text that looks like that escape. */
    private static String escaped(String text) {
        var escaped = new StringBuilder();
        LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_").chars().forEach(c -> {
            if ((c < ' ' && c != '\t' && c != '\n') || c >= 0xfffe) {
                escaped.append(String.format("_x%04X_", c));
            } else {
                escaped.append((char) c);
            }
        });
        return escaped.toString();
    }

    static String unescaped(String raw) {
        return raw.contains("_x") ? new XSSFRichTextString(raw).getString() : raw;
    }

    private static Value number(String raw) {
        try {
            double number = Double.parseDouble(raw);
            return Double.isFinite(number) ? Value.of(number) : error(Optional.of(ErrorCode.NUM));
        } catch (NumberFormatException damaged) {
            return Value.of(raw);
        }
    }

    private static Value error(Optional<ErrorCode> code) {
        return new Value.Failure(code.orElse(ErrorCode.VALUE), "");
    }
}
