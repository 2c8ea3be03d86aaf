package org.stateprice.workbook.file;

import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.model.ExternalLinksTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalBook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalRow;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalSheetData;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Worksheet;

/** Reads the values that a file keeps of the cells that it links to in other workbooks. Those are never opened. */
final class LinkedValues {
    private LinkedValues() {}

    // POI offers no other way to the values.
    @SuppressWarnings("removal")
    static void read(XSSFWorkbook workbook, Book book) {
        List<ExternalLinksTable> links = Objects.requireNonNullElse(workbook.getExternalLinksTables(), List.of());
        // A formula names a link by its position, which is lost if POI has passed one over.
        if (links.isEmpty()
                || links.size()
                        != workbook.getCTWorkbook().getExternalReferences().sizeOfExternalReferenceArray()) {
            return;
        }
        for (int i = 0; i < links.size(); i++) {
            CTExternalBook other = links.get(i).getCTExternalLink().getExternalBook();
            if (other != null && other.isSetSheetDataSet() && other.isSetSheetNames()) {
                for (CTExternalSheetData data : other.getSheetDataSet().getSheetDataArray()) {
                    if (data.sizeOfRowArray() > 0
                            && data.getSheetId() < other.getSheetNames().sizeOfSheetNameArray()) {
                        String name = other.getSheetNames()
                                .getSheetNameArray((int) data.getSheetId())
                                .getVal();
                        copy(data, book.addLinkedSheet("[" + (i + 1) + "]" + name));
                    }
                }
            }
        }
    }

    private static void copy(CTExternalSheetData data, Worksheet sheet) {
        for (CTExternalRow row : data.getRowArray()) {
            for (CTExternalCell cell : row.getCellArray()) {
                if (cell.isSetR()) {
                    var address = new CellAddress(cell.getR());
                    sheet.store(
                            address.getRow(),
                            address.getColumn(),
                            CellValues.read(cell.getT().intValue(), cell.getV()));
                }
            }
        }
    }
}
