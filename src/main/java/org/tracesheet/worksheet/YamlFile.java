package org.tracesheet.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalInt;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextFile;

/** From the bytes of a YAML file to its settings, which stay text and know where they stand. */
final class YamlFile {

    static final int MOST_BYTES = 1 << 20;

    private static final int MOST_REPAIRS = 25;

    private YamlFile() {}

    static String decode(byte[] bytes, Faults faults) {
        if (bytes.length > MOST_BYTES) {
            throw faults.fatal(1, 1, Text.of("worksheet.yaml.too-large"));
        }
        TextFile file;
        try {
            file = TextFile.decode(bytes);
        } catch (BadInput notText) {
            throw faults.fatal(1, 1, notText.text());
        }
        OptionalInt garbled = file.garbledAt();
        if (garbled.isPresent()) {
            throw fatalAt(file.text(), garbled.getAsInt(), Text.of("textfile.garbled"), faults);
        }
        return file.text();
    }

    /** A slip whose meaning is plain is reported and then mended, so that the errors after it are found too. */
    static Fields parse(String text, Faults faults) {
        checkCharacters(text, faults);
        Slips slips = new Slips(text, faults);
        for (int repairs = 0; ; repairs++) {
            try {
                Node root = new BoundedComposer(slips.text(), faults).document();
                if (root instanceof MappingNode settings) {
                    return new Fields(settings, faults);
                }
                throw faults.fatal(root, Text.of("worksheet.yaml.not-settings"));
            } catch (MarkedYamlEngineException broken) {
                if (repairs == MOST_REPAIRS || !slips.mend(broken)) {
                    throw explain(broken, faults);
                }
            } catch (YamlEngineException broken) {
                throw faults.fatal(1, 1, Text.of("worksheet.yaml.syntax", String.valueOf(broken.getMessage())));
            }
        }
    }

    private static void checkCharacters(String text, Faults faults) {
        if (text.length() > MOST_BYTES || text.getBytes(UTF_8).length > MOST_BYTES) {
            throw faults.fatal(1, 1, Text.of("worksheet.yaml.too-large"));
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int symbol = text.codePointAt(i);
            if (!StreamReader.isPrintable(symbol)) {
                throw fatalAt(text, i, Text.of("worksheet.yaml.invisible", "U+%04X".formatted(symbol)), faults);
            }
        }
    }

    private static BadYaml explain(MarkedYamlEngineException broken, Faults faults) {
        String context = String.valueOf(broken.getContext());
        String problem = broken.getProblem();
        Optional<Mark> at = broken.getContextMark();
        Text cause;
        if (context.contains("quoted scalar") && problem.contains("found unexpected")) {
            cause = Text.of("worksheet.yaml.open-quote");
        } else if (context.contains("flow")) {
            cause = Text.of("worksheet.yaml.open-bracket");
        } else if (context.contains("simple key")) {
            cause = Text.of("worksheet.yaml.no-colon");
        } else {
            at = broken.getProblemMark();
            boolean layout = context.contains("block") || problem.contains("not allowed here");
            cause = layout ? Text.of("worksheet.yaml.indent") : Text.of("worksheet.yaml.syntax", Values.clip(problem));
        }
        return faults.fatal(
                at.map(Mark::getLine).orElse(0) + 1, at.map(Mark::getColumn).orElse(0) + 1, cause);
    }

    private static BadYaml fatalAt(String text, int index, Text cause, Faults faults) {
        int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
        return faults.fatal(line, 1 + text.codePointCount(text.lastIndexOf('\n', index) + 1, index), cause);
    }
}
