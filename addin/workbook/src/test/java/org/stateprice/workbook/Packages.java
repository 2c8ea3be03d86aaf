package org.stateprice.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes an .xlsx file, as programs other than Excel and POI do. */
final class Packages {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Packages() {}

    /** Writes sheets named "S 1" and on, from what is inside each one's root element. */
    static void write(Path file, List<String> sheets) throws IOException {
        Function<IntFunction<String>, String> each =
                part -> IntStream.rangeClosed(1, sheets.size()).mapToObj(part).collect(Collectors.joining());
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types xmlns='" + SCHEMAS + "package/2006/content-types'>"
                            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                            + "<Default Extension='xml' ContentType='" + TYPE + "worksheet+xml'/>"
                            + "<Override PartName='/xl/calcChain.xml' ContentType='" + TYPE + "calcChain+xml'/>"
                            + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE
                            + "sheet.main+xml'/></Types>");
            put(zip, "_rels/.rels", links(link(1, "officeDocument", "xl/workbook.xml")));
            put(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    links(link(0, "calcChain", "calcChain.xml")
                            + each.apply(i -> link(i, "worksheet", "worksheets/sheet" + i + ".xml"))));
            put(zip, "xl/calcChain.xml", "<calcChain xmlns='" + MAIN + "'/>");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS + "'><sheets>"
                            + each.apply(i -> "<sheet name='S " + i + "' sheetId='" + i + "' r:id='r" + i + "'/>")
                            + "</sheets></workbook>");
            for (int i = 1; i <= sheets.size(); i++) {
                put(
                        zip,
                        "xl/worksheets/sheet" + i + ".xml",
                        "<worksheet xmlns='" + MAIN + "'>" + sheets.get(i - 1) + "</worksheet>");
            }
        }
    }

    private static String links(String links) {
        return "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>" + links + "</Relationships>";
    }

    private static String link(int id, String type, String target) {
        return "<Relationship Id='r" + id + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
