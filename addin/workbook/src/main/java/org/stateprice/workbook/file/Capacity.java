package org.stateprice.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Tells within a second or two whether a file will fit in memory, since finding out by trying takes a minute. */
final class Capacity {
    /** POI holds each element and each attribute of a sheet as objects of about this size, our model included. */
    private static final int BYTES_PER_NODE = 140;

    /** No XML has more nodes than one in this many bytes. */
    private static final int DENSEST_XML = 4;

    /** The heap that a byte takes, in a file that is not XML. */
    private static final int PLAIN_GROWTH = 12;

    /** POI holds each part of a workbook in one array. */
    static final int LARGEST_PART = 2_000_000_000;

    private static final long MEGABYTE = 1 << 20;

    private Capacity() {}

    /** Refuses a file that needs more than this much heap. */
    static void check(Path file, long heap) throws IOException, UnreadableFile {
        long needed;
        try (var zip = new ZipFile(file.toFile())) {
            needed = needed(zip, heap);
        } catch (ZipException noZip) {
            needed = PLAIN_GROWTH * Files.size(file);
        }
        if (needed > heap) {
            throw new UnreadableFile("is too large: it needs about " + needed / MEGABYTE + " MB of memory, and may use "
                    + heap / MEGABYTE + " MB; give it more, as with STATEPRICE_OPTS=-Xmx"
                    + (needed * 5 / 4 / (MEGABYTE << 10) + 1) + "g");
        }
    }

    private static long needed(ZipFile zip, long heap) throws IOException, UnreadableFile {
        List<? extends ZipEntry> parts = zip.stream().toList();
        if (parts.stream().anyMatch(part -> part.getSize() > LARGEST_PART)) {
            throw new UnreadableFile("is too large: a sheet or other part of it may unpack to 2 GB at most");
        }
        long bytes = parts.stream().mapToLong(ZipEntry::getSize).sum();
        if (bytes + bytes / DENSEST_XML * BYTES_PER_NODE <= heap) {
            return bytes;
        }
        long nodes = 0;
        for (ZipEntry part : parts) {
            if (part.getName()
                    .matches("(?i).*(worksheets/[^/]*|sharedStrings|externalLink\\d*|styles|calcChain)\\.xml")) {
                try (InputStream xml = zip.getInputStream(part)) {
                    nodes += nodes(xml, part.getSize());
                }
            }
        }
        return bytes + nodes * BYTES_PER_NODE;
    }

    /** Estimates the elements and attributes of a part, from its first few megabytes. */
    private static long nodes(InputStream xml, long size) throws IOException {
        byte[] sample = xml.readNBytes((int) (4 * MEGABYTE));
        long nodes = 0;
        for (int i = 1; i < sample.length; i++) {
            nodes += (sample[i - 1] == '<' && sample[i] != '/') || (sample[i - 1] == '=' && sample[i] == '"') ? 1 : 0;
        }
        return sample.length == 0 ? 0 : nodes * size / sample.length;
    }
}
