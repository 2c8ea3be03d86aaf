package org.stateprice.workbook.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stateprice.workbook.file.Parts.Link;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Worksheet;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;

/**
 * An .xlsx or .xlsm file, read and written as a stream. POI would hold every cell as a tree of XML, at fifteen times the
 * memory and several times the time, and would write every part anew.
 */
final class XlsxDocument implements Document {
    private static final String CONTENT_TYPES = "[Content_Types].xml";

    private final Parts parts;
    private final String mainPart;
    private final List<Link> links;
    private final Book book;
    private final Map<Worksheet, String> sheetParts = new LinkedHashMap<>();

    /** What the main part lists. */
    private static final class Contents {
        record Entry(String name, String linkId) {}

        record Definition(String name, int scope, String formula) {}

        final List<Entry> sheets = new ArrayList<>();
        final List<Definition> names = new ArrayList<>();
        final List<String> otherBooks = new ArrayList<>();
        boolean from1904;
        boolean roundsAsDisplayed;

        void read(Xml section) throws IOException {
            switch (section.name()) {
                case "workbookPr" -> from1904 = section.flag("date1904");
                case "calcPr" ->
                    roundsAsDisplayed = !section.attribute("fullPrecision").isEmpty() && !section.flag("fullPrecision");
                case "sheets" ->
                    section.children(sheet ->
                            sheets.add(new Entry(XmlValues.unescaped(sheet.attribute("name")), sheet.attribute("id"))));
                case "externalReferences" -> section.children(other -> otherBooks.add(other.attribute("id")));
                case "definedNames" ->
                    section.children(name -> {
                        if (!name.flag("function")) {
                            names.add(new Definition(
                                    name.attribute("name"),
                                    name.number("localSheetId", Book.WHOLE_BOOK),
                                    XmlValues.unescaped(name.text())));
                        }
                    });
                default -> {}
            }
        }
    }

    private XlsxDocument(Parts parts, String mainPart, long heap) throws IOException, UnreadableFile {
        this.parts = parts;
        this.mainPart = mainPart;
        this.links = parts.linksFrom(mainPart);
        var contents = new Contents();
        parts.read(mainPart, root -> root.children(contents::read));
        if (contents.sheets.isEmpty()) {
            throw UnreadableFile.damaged();
        }
        Capacity.checkParts(
                parts,
                Stream.of("worksheet", "sharedStrings", "externalLink")
                        .flatMap(type -> targets(links, type))
                        .filter(parts::has)
                        .toList(),
                heap);
        this.book = new Book(
                contents.from1904 ? DateSystem.EXCEL_1904 : DateSystem.EXCEL_1900,
                Area.SHEET,
                contents.roundsAsDisplayed);
        contents.names.forEach(name -> book.define(name.name(), name.scope(), name.formula()));
        Map<String, Link> byId = links.stream().collect(Collectors.toMap(Link::id, link -> link));
        List<Value> texts = sharedTexts();
        for (Contents.Entry entry : contents.sheets) {
            Worksheet sheet = book.addSheet(entry.name());
            Link link = byId.get(entry.linkId());
            if (link == null && !entry.linkId().isEmpty()) {
                throw UnreadableFile.damaged();
            }
            if (link != null && link.type().equals("worksheet")) {
                sheetParts.put(sheet, link.target());
                new SheetReader(book, sheet, texts).read(parts, link.target());
            }
        }
        for (int i = 0; i < contents.otherBooks.size(); i++) {
            Link link = byId.get(contents.otherBooks.get(i));
            if (link != null && parts.has(link.target())) {
                readKeptValues(link.target(), "[" + (i + 1) + "]");
            }
        }
    }

    static XlsxDocument read(byte[] file, long heap) throws UnreadableFile {
        try {
            var parts = new Parts(file);
            if (parts.has("content.xml")) {
                throw UnreadableFile.ofAnotherFormat("an OpenDocument file");
            }
            String main =
                    targets(parts.linksFrom(""), "officeDocument").findFirst().orElseThrow(UnreadableFile::damaged);
            if (main.endsWith(".bin")) {
                throw UnreadableFile.ofAnotherFormat("a binary workbook (.xlsb)");
            }
            return new XlsxDocument(parts, main, heap);
        } catch (IOException | RuntimeException malformed) {
            throw UnreadableFile.damaged();
        }
    }

    static Stream<String> targets(List<Link> links, String type) {
        return links.stream().filter(link -> link.type().equals(type)).map(Link::target);
    }

    private List<Value> sharedTexts() throws IOException {
        List<Value> texts = new ArrayList<>();
        for (String part : targets(links, "sharedStrings").filter(parts::has).toList()) {
            parts.read(part, root -> root.children("si", text -> texts.add(Value.of(XmlValues.richText(text)))));
        }
        return texts;
    }

    /** Reads the values that the file keeps of the cells that it links to in another workbook, which is never opened. */
    private void readKeptValues(String part, String prefix) throws IOException {
        List<String> names = new ArrayList<>();
        parts.read(
                part,
                root -> root.children(
                        "externalBook",
                        other -> other.children(section -> {
                            if (section.name().equals("sheetNames")) {
                                section.children(sheet -> names.add(sheet.attribute("val")));
                            } else if (section.name().equals("sheetDataSet")) {
                                section.children(data -> {
                                    int index = data.number("sheetId", names.size());
                                    if (index < names.size()) {
                                        data.children(
                                                row -> row.children(cell -> keep(cell, prefix + names.get(index))));
                                    }
                                });
                            }
                        })));
    }

    private void keep(Xml cell, String sheet) throws IOException {
        Area place = XmlValues.area(cell.attribute("r"));
        String type = cell.attribute("t");
        cell.children(
                "v",
                value -> book.addLinkedSheet(sheet)
                        .store(place.top(), place.left(), XmlValues.read(type, value.text())));
    }

    @Override
    public Book book() {
        return book;
    }

    @Override
    public void write(Map<Worksheet, List<Change>> changes, OutputStream out) throws IOException {
        Map<String, Parts.Rewriter> rewritten = new HashMap<>();
        changes.forEach((sheet, ofSheet) ->
                rewritten.put(sheetParts.get(sheet), (old, fresh) -> SheetWriter.rewrite(old, ofSheet, fresh)));
        Set<String> dropped = new HashSet<>();
        // Excel's order of calculation may list the cells that a spill has left. It makes a new one if there is none.
        if (changes.values().stream().flatMap(List::stream).anyMatch(change -> change.spill() != null)) {
            targets(links, "calcChain").forEach(chain -> {
                dropped.add(chain);
                Parts.Rewriter unlisted = (old, fresh) -> XmlCopy.without(
                        old,
                        element -> element.attribute("Type").endsWith("/calcChain")
                                || element.attribute("PartName").equalsIgnoreCase("/" + chain),
                        fresh);
                rewritten.put(CONTENT_TYPES, unlisted);
                rewritten.put(Parts.linksPart(mainPart), unlisted);
            });
        }
        parts.write(rewritten, dropped, out);
    }
}
