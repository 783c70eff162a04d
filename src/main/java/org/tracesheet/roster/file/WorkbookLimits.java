package org.tracesheet.roster.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.springframework.util.StreamUtils;
import org.tracesheet.language.BadInputException;

/** Refuses a zip bomb or an oversized .xlsx before the workbook library, which checks no sizes, reads it. */
final class WorkbookLimits {

    static final int UNPACKED_MEGABYTES = 20;

    private static final int MAX_PARTS = 1_000;
    private static final int EXCEL_COLUMNS = 16_384;
    private static final int MAX_CELL_LENGTH = 100_000;
    private static final int MAX_STRINGS_AND_STYLES = 300_000;

    private WorkbookLimits() {}

    static void check(byte[] bytes) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInputException("roster-file.other-archive");
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long room = UNPACKED_MEGABYTES << 20;
            for (ZipArchiveEntry part : parts) {
                room -= unpackedSize(zip, part, room);
                refuseIf(room < 0 || parts.size() > MAX_PARTS);
            }
            for (ZipArchiveEntry part : parts) {
                if (part.getName().matches("(?i).*\\.(xml|rels)")) {
                    checkElements(zip, part);
                }
            }
        }
    }

    /** Counts up to {@code room + 1} bytes, because the size that an archive declares may be false. */
    private static long unpackedSize(ZipFile zip, ZipArchiveEntry part, long room) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            return StreamUtils.copyRange(in, OutputStream.nullOutputStream(), 0, room);
        }
    }

    /** The library holds a whole row at a time, and every shared string and style. */
    private static void checkElements(ZipFile zip, ZipArchiveEntry part) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            int cells = 0;
            int held = 0;
            int chars = 0;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                chars = element.equals("c") || element.equals("si") ? 0 : chars;
                chars += xml.isCharacters() ? xml.getTextLength() : 0;
                refuseIf(chars > MAX_CELL_LENGTH);
                switch (element) {
                    case "row" -> cells = 0;
                    case "c" -> {
                        String address = xml.getAttributeValue(null, "r");
                        refuseIf(++cells > EXCEL_COLUMNS || (address != null && !address.matches("[A-Z]{1,3}\\d+")));
                    }
                    case "si", "xf", "numFmt", "sheet" -> refuseIf(++held > MAX_STRINGS_AND_STYLES);
                    default -> {}
                }
            }
        }
    }

    private static void refuseIf(boolean tooBig) {
        if (tooBig) {
            throw new BadInputException("roster-file.huge-workbook", UNPACKED_MEGABYTES);
        }
    }
}
