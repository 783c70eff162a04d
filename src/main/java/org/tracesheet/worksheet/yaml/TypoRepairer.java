package org.tracesheet.worksheet.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.tracesheet.language.Text;

/** Recognises common YAML typos from the parser's exception, and reports and repairs each so that parsing goes on. */
final class TypoRepairer {

    private static final Pattern SETTING = Pattern.compile("( *(?:- +)?)([\\w-]+): +(\\S.*)");
    private static final Pattern NO_SPACE = Pattern.compile("( *(?:- +)?)([a-z][a-z-]*):(\\S.*)");
    private static final Pattern ODD_INDENT = Pattern.compile("( *)[\\h&&[^ ]]\\h*(.*)");
    private static final Pattern INDENT = Pattern.compile("( *)(- +)?.*");
    private static final String SIGNS = "*!%@`|>,]}";

    private final String[] lines;
    private final ErrorCollector errors;

    TypoRepairer(String text, ErrorCollector errors) {
        this.lines = text.split("\n", -1);
        this.errors = errors;
    }

    String text() {
        return String.join("\n", lines);
    }

    /** Returns whether the parser failed on a known typo, which is then reported and repaired. */
    boolean repair(MarkedYamlEngineException broken) {
        int line = broken.getProblemMark().map(Mark::getLine).orElse(0);
        int column = broken.getProblemMark().map(Mark::getColumn).orElse(0);
        boolean wantsColon = String.valueOf(broken.getContext()).contains("simple key");
        int start = wantsColon ? broken.getContextMark().map(Mark::getLine).orElse(line) : line;
        if (line >= lines.length) {
            return false;
        }
        return indents(start)
                || innerTab(line, column)
                || missingSpace(start)
                || unquoted(line, column, broken.getProblem())
                || (start > 0 && broken.getProblem().contains("not allowed here") && missingSpace(start - 1));
    }

    /** Repairs every tab or odd space in an indent from this line on: an author who has one usually has more. */
    private boolean indents(int first) {
        if (!ODD_INDENT.matcher(lines[first]).matches()) {
            return false;
        }
        for (int line = first; line < lines.length; line++) {
            Matcher odd = ODD_INDENT.matcher(lines[line]);
            if (odd.matches()) {
                String content = odd.group(2);
                boolean tab = lines[line].charAt(odd.end(1)) == '\t';
                if (!tab || !(content.isEmpty() || content.startsWith("#"))) {
                    Text cause = tab ? Text.of("worksheet.yaml.tab") : Text.of("worksheet.yaml.odd-space");
                    errors.add(line + 1, odd.end(1) + 1, cause);
                }
                lines[line] = " ".repeat(likelyIndent(line, content.startsWith("-"))) + content;
            }
        }
        return true;
    }

    private int likelyIndent(int line, boolean item) {
        for (int above = line - 1; above >= Math.max(0, line - 100); above--) {
            String content = lines[above].strip();
            Matcher indent = INDENT.matcher(lines[above]);
            if (content.isEmpty() || content.startsWith("#") || !indent.matches()) {
                continue;
            }
            boolean dash = indent.group(2) != null;
            int keyColumn = indent.end(dash ? 2 : 1);
            if (content.endsWith(":") || content.endsWith(": |") || content.endsWith(": >")) {
                return keyColumn + 2;
            }
            if (!item || dash) {
                return item ? indent.end(1) : keyColumn;
            }
        }
        return 0;
    }

    /** YAML allows a tab between a key and its value, though the library may not. */
    private boolean innerTab(int line, int column) {
        String text = lines[line];
        if (column >= text.codePointCount(0, text.length())) {
            return false;
        }
        int at = text.offsetByCodePoints(0, column);
        if (text.charAt(at) != '\t') {
            return false;
        }
        lines[line] = text.substring(0, at) + text.substring(at).replace('\t', ' ');
        return true;
    }

    private boolean missingSpace(int line) {
        Matcher setting = NO_SPACE.matcher(lines[line]);
        if (!setting.matches()) {
            return false;
        }
        errors.add(line + 1, setting.start(3) + 1, Text.of("worksheet.yaml.no-space", setting.group(2)));
        lines[line] = setting.group(1) + setting.group(2) + ": " + setting.group(3);
        return true;
    }

    private boolean unquoted(int line, int column, String problem) {
        Matcher setting = SETTING.matcher(lines[line]);
        if (!setting.matches() || column < setting.start(3)) {
            return false;
        }
        String value = setting.group(3).strip();
        char first = value.charAt(0);
        boolean opens = "\"'[{".indexOf(first) >= 0;
        boolean goesOnAfterClosing = opens && problem.contains("<block end>") && !problem.contains("found '{'");
        boolean escape = first == '"' && problem.contains("escape");
        boolean colon = !opens && problem.contains("mapping values are not allowed");
        Text cause;
        String quoted = setting.group(2) + ": " + quote(escape ? value.replaceAll("^\"|\"$", "") : value);
        if (escape) {
            cause = Text.of("worksheet.yaml.backslash", YamlValues.clip(quoted));
        } else if (colon) {
            cause = Text.of("worksheet.yaml.colon", YamlValues.clip(quoted));
        } else if (goesOnAfterClosing || SIGNS.indexOf(first) >= 0 || value.startsWith("- ") || value.equals("-")) {
            cause = Text.of("worksheet.yaml.sign", String.valueOf(first), YamlValues.clip(quoted));
        } else {
            return false;
        }
        errors.add(line + 1, (escape || colon ? column : setting.start(3)) + 1, cause);
        lines[line] = setting.group(1) + quoted;
        return true;
    }

    private static String quote(String value) {
        boolean plain = !value.contains("\"") && !value.contains("\\");
        return plain ? '"' + value + '"' : "'" + value.replace("'", "''") + "'";
    }
}
