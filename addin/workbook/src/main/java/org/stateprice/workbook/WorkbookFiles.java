package org.stateprice.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.apache.poi.ss.usermodel.Workbook;
import org.stateprice.workbook.file.CsvBook;
import org.stateprice.workbook.file.Document;
import org.stateprice.workbook.file.PoiDocument;
import org.stateprice.workbook.file.UnreadableFile;
import org.stateprice.workbook.model.Book;

/** Reads and writes .xlsx, .xlsm and .xls files, and reads CSV. */
public final class WorkbookFiles {
    private WorkbookFiles() {}

    /** Reads a workbook into POI's memory. The file is not held open, and is never changed. */
    public static Workbook open(Path file) throws WorkbookException {
        return reading(file, heap -> PoiDocument.parse(Files.readAllBytes(file)));
    }

    /** Reads a workbook to be recalculated. */
    static Document document(Path file) throws WorkbookException {
        if (CsvBook.isCsv(file) && Files.isRegularFile(file)) {
            throw new WorkbookException(
                    file, "is a text file, with no formulas to recalculate; eval --workbook reads it");
        }
        return reading(file, heap -> Document.open(file, heap));
    }

    /** Reads a workbook or a CSV file for evaluation alone. */
    static Book read(Path file) throws WorkbookException {
        return reading(
                file,
                heap -> CsvBook.isCsv(file)
                        ? CsvBook.read(file, heap)
                        : Document.open(file, heap).book());
    }

    /** What is to be in a file. */
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    private interface Reader<T> {
        T read(long heap) throws IOException, UnreadableFile;
    }

    private static <T> T reading(Path file, Reader<T> reader) throws WorkbookException {
        if (Files.isDirectory(file)) {
            throw new WorkbookException(file, "is a folder, not a workbook");
        }
        if (Files.notExists(file)) {
            throw new WorkbookException(file, "does not exist");
        }
        try {
            return reader.read(Runtime.getRuntime().maxMemory());
        } catch (UnreadableFile unusable) {
            throw new WorkbookException(file, unusable.problem());
        } catch (IOException unreadable) {
            throw new WorkbookException(file, "cannot be read: " + reason(unreadable));
        }
    }

    /** Writes a workbook whole or not at all: a file already there stays as it was until the new one is on disk. */
    public static void save(Workbook workbook, Path file) throws WorkbookException {
        save(workbook::write, file);
    }

    static void save(Content content, Path file) throws WorkbookException {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".stateprice-" + UUID.randomUUID() + ".tmp");
            draft.toFile().deleteOnExit();
            try {
                Files.createFile(draft);
                copyPermissions(target, draft);
                write(content, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | RuntimeException failed) {
            throw new WorkbookException(file, "cannot be written: " + reason(failed));
        }
    }

    private static void write(Content content, Path draft) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.write(out);
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    private static String reason(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        String message = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (failure.getCause() instanceof Exception cause && !(failure instanceof FileSystemException)) {
            return reason(cause);
        }
        // The system's own words, such as "No space left on device", are plain. A library's are not.
        return failure instanceof IOException && message != null ? message : "it holds something that cannot be saved";
    }
}
