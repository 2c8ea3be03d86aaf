package org.stateprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stateprice.workbook.WorkbookFiles;

class RecalcCommandTest {
    @TempDir
    Path folder;

    @Test
    void theInputIsNeverTouchedAndNoEarlierResultIsLost() throws Exception {
        Path input = book("my book.xlsx", "6*7");
        byte[] before = Files.readAllBytes(input);
        assertThat(Cli.run("recalc", input).status()).isZero();
        assertThat(Cli.run("recalc", input).out()).contains("my book-recalculated-2.xlsx", "Formulas: 1.");
        assertThat(input).hasBinaryContent(before);
        assertThat(firstCell(folder.resolve("my book-recalculated.xlsx"))).isEqualTo(42);
        assertThat(folder.toFile().list()).hasSize(3);

        assertRefused(Cli.run("recalc", input, "-o", input), "add --overwrite");
        assertThat(input).hasBinaryContent(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void overwritingKeepsPermissionsAndFollowsALink() throws Exception {
        Path input = book("book.xlsx", "6*7");
        Files.setPosixFilePermissions(input, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), input);
        assertThat(Cli.run("recalc", link, "--overwrite").status()).isZero();
        assertThat(firstCell(input)).isEqualTo(42);
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(input)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void failedAndStaleCellsAreListed() throws Exception {
        Cli cli = Cli.run("recalc", book("book.xlsx", "_xll.MERTON_DEBT(-1)", "MyMacro()"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out().lines())
                .startsWith(
                        "Book!A1: #NUM! MERTON_DEBT: assets must be above 0, but is -1",
                        "Book!A2: NOT RECALCULATED, its stored value is kept: "
                                + "the function MYMACRO is not known: it may be a macro's, or another add-in's");
    }

    @Test
    void storedValuesFromOutsideAreDataOnRequest() throws Exception {
        Path input = book("book.xlsx", "_xll.BDP(1)", "A1*2");
        var workbook = WorkbookFiles.open(input);
        workbook.getSheetAt(0).getRow(0).getCell(0).setCellValue(21);
        WorkbookFiles.save(workbook, input);
        assertThat(Cli.run("recalc", input, "--external-as-data").out())
                .contains("Not recalculated: 0. Taken as data: 1.");
        Cli cli = Cli.run("eval", "--workbook", input, "--external-as-data", "A2");
        assertThat(cli.out() + cli.err()).containsIgnoringNewLines("42Taken as data: 1.");
    }

    @Test
    void aFileThatCannotBeReadGetsOneLine() throws Exception {
        byte[] whole = Files.readAllBytes(book("book.xlsx", "1"));
        assertRefused(Cli.run("recalc", folder.resolve("none.xlsx")), "does not exist");
        assertRefused(Cli.run("eval", "--workbook", folder, "1"), "is a folder");
        assertRefused(Cli.run("recalc", Files.write(folder.resolve("empty.xlsx"), new byte[0])), "is empty");
        assertRefused(Cli.run("recalc", Files.writeString(folder.resolve("text.xlsx"), "a,b\n1,2\n")), "is damaged");
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        assertRefused(Cli.run("recalc", cut), "is damaged");
        assertRefused(Cli.run("recalc", encrypted(whole)), "is encrypted");
    }

    @Test
    void aBadOutputIsRefusedBeforeTheWork() throws Exception {
        Path input = book("book.xlsx", "1");
        assertRefused(Cli.run("recalc", input, "-o", folder.resolve("no/out.xlsx")), "folder does not exist");
        assertRefused(Cli.run("recalc", input, "-o", folder.resolve("out.xls")), "must end in .xlsx");
        assertRefused(Cli.run("recalc", input, "-o", folder), "is a folder");
    }

    @Test
    void progressIsShownOnlyOnALongRun() {
        var lines = new StringWriter();
        var nanos = new AtomicLong();
        var progress = new ProgressLines(new PrintWriter(lines), nanos::get);
        for (int second = 1; second <= 7; second++) {
            nanos.addAndGet(1_000_000_000);
            progress.update(second, 10);
        }
        assertThat(lines.toString().lines())
                .containsExactly("Recalculated 3 of 10 formulas (30%)", "Recalculated 6 of 10 formulas (60%)");
    }

    private static void assertRefused(Cli cli, String reason) {
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err().lines())
                .singleElement()
                .asString()
                .contains(reason)
                .doesNotContain("java.", "Exception");
    }

    private Path book(String name, String... formulas) throws Exception {
        var workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet("Book");
        for (int row = 0; row < formulas.length; row++) {
            sheet.createRow(row).createCell(0).getCTCell().addNewF().setStringValue(formulas[row]);
        }
        WorkbookFiles.save(workbook, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path encrypted(byte[] workbook) throws Exception {
        Path file = folder.resolve("locked.xlsx");
        Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
        encryptor.confirmPassword("secret");
        try (var container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            try (OutputStream content = encryptor.getDataStream(container)) {
                content.write(workbook);
            }
            container.writeFilesystem(out);
        }
        return file;
    }

    private static double firstCell(Path file) throws Exception {
        return WorkbookFiles.open(file).getSheetAt(0).getRow(0).getCell(0).getNumericCellValue();
    }
}
