package org.stateprice.workbook.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.cell.DateSystem;

/** Reads a file of separated values as a book of one sheet. Its encoding and separator are told from its content. */
public final class CsvBook {
    /** Where two would do, the first is taken: the later ones are more often part of a value. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_ROWS = 200;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final Pattern NUMBER_WITH_COMMAS =
            Pattern.compile("[-+]?[\\d.]+(,\\d+)?%?|[-+]?\\d{1,3}(,\\d{3})+(\\.\\d+)?");

    private CsvBook() {}

    public static boolean isCsv(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(csv|tsv|txt)");
    }

    /** Reads a file, if it fits in this much heap. */
    public static Book read(Path file, long heap) throws IOException, UnreadableFile {
        if (Files.isRegularFile(file)) {
            Capacity.checkPlain(Files.size(file), heap);
        }
        String text = decoded(Files.readAllBytes(file));
        if (text.isBlank()) {
            throw new UnreadableFile("is empty");
        }
        if (text.indexOf('\0') >= 0) {
            throw new UnreadableFile("is not text; if it is a workbook, give it the ending .xlsx or .xls");
        }
        Matcher declared = DECLARATION.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(body);
        List<List<String>> rows = rows(body, separator, Area.SHEET.rows() + 1)
                .orElseThrow(() -> new UnreadableFile("has a quotation mark that is never closed"));
        if (rows.size() > Area.SHEET.rows() || rows.stream().anyMatch(row -> row.size() > Area.SHEET.columns())) {
            throw new UnreadableFile("is too large: a sheet has at most 1,048,576 rows and 16,384 columns");
        }
        var book = new Book(DateSystem.EXCEL_1900, Area.SHEET, false);
        new CsvFields(rows, separator)
                .fill(book.addSheet(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")));
        return book;
    }

    /** Reads UTF-8, or UTF-16 by its mark or its zero bytes, or failing those the Western code page of Windows. */
    private static String decoded(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = Byte.toUnsignedInt(bytes[0]);
            int second = Byte.toUnsignedInt(bytes[1]);
            boolean little = (first == 0xff && second == 0xfe) || (first != 0 && second == 0);
            if (little || (first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return withoutMarks(new String(bytes, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE));
            }
        }
        try {
            return withoutMarks(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return withoutMarks(new String(bytes, Charset.forName("windows-1252")));
        }
    }

    /** Drops a byte order mark, and the character with which old programs end a file. */
    private static String withoutMarks(String text) {
        return text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    /** Returns the separator that splits the most rows, or a tab for a file of one column. */
    private static char separator(String text) throws UnreadableFile {
        List<List<String>> byCommas = rows(text, ',', SAMPLE_ROWS).orElse(List.of());
        for (char separator : SEPARATORS) {
            List<List<String>> rows = rows(text, separator, SAMPLE_ROWS).orElse(List.of());
            if (split(rows) > 0 && 2 * split(rows) >= split(byCommas)) {
                return separator == ',' && isOneColumn(rows) ? '\t' : separator;
            }
        }
        return '\t';
    }

    private static long split(List<List<String>> rows) {
        return rows.stream().filter(row -> row.size() > 1).count();
    }

    /** Lines such as 25,15 are one number or two. Only a header, or lines of unequal length, can tell. */
    private static boolean isOneColumn(List<List<String>> rows) throws UnreadableFile {
        List<List<String>> filled =
                rows.stream().filter(row -> !String.join("", row).isBlank()).toList();
        Predicate<List<String>> isNumber =
                row -> NUMBER_WITH_COMMAS.matcher(String.join(",", row)).matches();
        List<List<String>> data = filled.stream().dropWhile(isNumber.negate()).toList();
        if (data.isEmpty() || data.stream().anyMatch(row -> row.size() > 1 && !isNumber.test(row))) {
            return false;
        }
        if (data.size() < filled.size()) {
            return filled.get(filled.size() - data.size() - 1).size() == 1;
        }
        if (split(data) < data.size()) {
            return true;
        }
        throw new UnreadableFile("has lines such as " + String.join(",", data.get(0))
                + ", which could be one number or two; add a header line");
    }

    private static Optional<List<List<String>>> rows(String text, char separator, int most) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return Optional.of(
                    parser.stream().limit(most).map(CSVRecord::toList).toList());
        } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
