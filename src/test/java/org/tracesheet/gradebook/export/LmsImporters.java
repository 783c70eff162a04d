package org.tracesheet.gradebook.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Each LMS’s upload rules, written apart from the exporter. An importer fails where the system would refuse the file,
 * and otherwise returns the grades it would set, as {@code student/column → grade}. An empty grade is an erased one.
 */
final class LmsImporters {

    private LmsImporters() {}

    static Map<String, String> canvas(String file) {
        List<List<String>> rows = split(file, ',');
        assertThat(String.join(",", rows.get(0)))
                .matches("Student,ID,(SIS Login ID,|SIS User ID,SIS Login ID,)?Section,.+");
        int section = rows.get(0).indexOf("Section");
        Map<String, String> grades = new TreeMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            assertThat(row.get(0)).doesNotContain("Points Possible");
            assertThat(row.get(1)).matches("\\d*");
            List<String> cells = row.stream()
                    .map(cell -> cell.matches("[\\d.,]+")
                            ? cell.replaceAll("[.,](?=.*[.,])", "").replace(',', '.')
                            : cell)
                    .toList();
            String student = cells.subList(1, section).stream()
                    .filter(key -> !key.isEmpty())
                    .findFirst()
                    .orElse(cells.get(0));
            for (int i = section + 1; i < cells.size(); i++) {
                String heading = rows.get(0).get(i);
                assertThat(cells.get(i)).matches("|EX|-?[\\d.]+");
                if (!heading.matches(".*(Current|Final).*(Score|Points|Grade).*")) {
                    grades.put(student + "/" + heading.replaceAll(".* \\((\\d+)\\)$", "$1"), cells.get(i));
                }
            }
        }
        return grades;
    }

    static Map<String, String> moodle(String file, String keyHeading, List<String> accounts, String... items) {
        List<List<String>> rows = split(file, ',');
        assertThat(rows.get(0)).contains(keyHeading).noneMatch(heading -> heading.startsWith("Last downloaded"));
        Map<String, String> grades = new TreeMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            String key = row.get(rows.get(0).indexOf(keyHeading));
            assertThat(accounts).containsOnlyOnce(key);
            for (String item : items) {
                String grade = row.get(rows.get(0).indexOf(item));
                if (!grade.isEmpty()) {
                    assertThat(new BigDecimal(grade)).isBetween(BigDecimal.ZERO, BigDecimal.TEN);
                }
                grades.put(key + "/" + item, grade);
            }
        }
        return grades;
    }

    static Map<String, String> blackboard(String file) {
        assertThat(file.substring(1).lines()).allMatch(line -> line.matches("\"([^\"]|\"\")*\"(,\"([^\"]|\"\")*\")*"));
        List<List<String>> rows = split(file, ',');
        Map<String, String> grades = new TreeMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            String username = row.get(rows.get(0).indexOf("Username"));
            assertThat(username).isNotEmpty();
            for (int i = 0; i < row.size(); i++) {
                String heading = rows.get(0).get(i);
                if (!List.of("Username", "Student ID").contains(heading)) {
                    grades.put(username + "/" + heading.substring(heading.indexOf('|') + 1), row.get(i));
                }
            }
        }
        return grades;
    }

    static Map<String, String> brightspace(String file) {
        List<List<String>> rows = split(file, ',');
        List<String> header = rows.get(0);
        assertThat(String.join(",", header))
                .matches("(OrgDefinedId,|Username,|OrgDefinedId,Username,)([^,]+ Points Grade( <[^>]*>)?,)+"
                        + "End-of-Line Indicator");
        Map<String, String> grades = new TreeMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            assertThat(row).endsWith("#");
            String student = (row.get(0).isEmpty() ? row.get(1) : row.get(0)).replaceFirst("^#", "");
            for (int i = 0; i < row.size(); i++) {
                if (header.get(i).contains(" Points Grade")) {
                    assertThat(row.get(i)).matches("|-?[\\d.]+");
                    grades.put(student + "/" + header.get(i).split(" Points Grade")[0], row.get(i));
                }
            }
        }
        return grades;
    }

    /** RFC 4180 after a byte-order mark, with the same number of cells in every row. */
    static List<List<String>> split(String file, char separator) {
        assertThat(file).startsWith("\uFEFF").endsWith("\r\n");
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 1; i < file.length(); i++) {
            char c = file.charAt(i);
            if (c == '"') {
                cell.append(!quoted && file.charAt(i - 1) == '"' ? "\"" : "");
                quoted = !quoted;
            } else if (quoted || (c != separator && c != '\r' && c != '\n')) {
                cell.append(c);
            } else if (c == '\n') {
                rows.add(row);
                row = new ArrayList<>();
            } else {
                row.add(cell.toString());
                cell.setLength(0);
            }
        }
        assertThat(rows).allMatch(each -> each.size() == rows.get(0).size());
        return rows;
    }
}
