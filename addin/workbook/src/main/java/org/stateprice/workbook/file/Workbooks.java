package org.stateprice.workbook.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.EmptyFileException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.XLSBUnsupportedException;

/** Opens a workbook with POI, and says in plain words why one cannot be. */
public final class Workbooks {
    private static final String SAVE_AS = ", which StatePrice does not read; save it as an Excel Workbook (.xlsx)";

    static {
        // POI's own limits turn away valid books: one of 1,000 sheets, a sheet of 100 MB, or one that packs very well.
        // The heap is what matters, and that is checked before POI reads anything.
        ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(
                Math.min(Capacity.LARGEST_PART, Runtime.getRuntime().maxMemory()));
        IOUtils.setByteArrayMaxOverride(Capacity.LARGEST_PART);
    }

    private Workbooks() {}

    /** Reads a workbook into memory, if it fits in this much heap. */
    public static Workbook open(Path file, long heap) throws FileSystemException, UnreadableFile {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.isRegularFile(file)) {
                Capacity.check(file, heap);
            }
            Workbook workbook = WorkbookFactory.create(in);
            if (workbook.getNumberOfSheets() == 0) {
                throw new UnreadableFile("has no sheets");
            }
            return workbook;
        } catch (FileSystemException unreadable) {
            throw unreadable;
        } catch (EncryptedDocumentException encrypted) {
            throw new UnreadableFile("is encrypted: save a copy without its password");
        } catch (EmptyFileException empty) {
            throw new UnreadableFile("is empty");
        } catch (XLSBUnsupportedException | OldExcelFormatException otherFormat) {
            throw new UnreadableFile("is an .xlsb or an Excel 95 workbook" + SAVE_AS);
        } catch (IOException | RuntimeException failed) {
            String detail = String.valueOf(failed.getMessage());
            if (detail.contains("Strict OOXML") || detail.contains("ODF")) {
                throw new UnreadableFile("is a Strict Open XML or an OpenDocument file" + SAVE_AS);
            }
            throw new UnreadableFile("is damaged, or is not an .xlsx, .xlsm or .xls workbook");
        }
    }
}
