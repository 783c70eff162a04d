package org.tracesheet.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** The form on a Levenshtein question's page, and answers to it that are right but for the last cell. */
final class Matrix {

    static final int SIZE = 8;
    static final String LAST_CELL = "matrix.7.7";

    private static final Pattern WORD = Pattern.compile("<code class=\"word\">(\\w{7})</code>");
    private static final Pattern CELL = Pattern.compile("<input name=\"(matrix\\.(\\d)\\.(\\d))\"");

    private final StringBuilder fields = new StringBuilder();

    Matrix(String page) {
        List<String> words =
                WORD.matcher(page).results().limit(2).map(word -> word.group(1)).toList();
        int[][] key = solve(words.get(0), words.get(1));
        for (String name : List.of("_csrf", "_handout", "_page", "_seal")) {
            fields.append(name + "=" + hidden(page, name) + "&");
        }
        CELL.matcher(page)
                .results()
                .filter(cell -> !cell.group(1).equals(LAST_CELL))
                .forEach(cell -> fields.append(cell.group(1) + "="
                        + key[Integer.parseInt(cell.group(2))][Integer.parseInt(cell.group(3))] + "&"));
        fields.append("distance=" + key[SIZE - 1][SIZE - 1]);
    }

    static String hidden(String page, String name) {
        String before = "name=\"" + name + "\" value=\"";
        int start = page.indexOf(before);
        assertThat(start).as(name).isPositive();
        return page.substring(start + before.length(), page.indexOf('"', start + before.length()));
    }

    static int count(String text, String page) {
        int count = 0;
        for (int at = page.indexOf(text); at >= 0; at = page.indexOf(text, at + 1)) {
            count++;
        }
        return count;
    }

    /** The form as it is sent, with a number in the last cell that is too large to be right. */
    String with(int slip) {
        return fields + "&" + LAST_CELL + "=" + slip + "&_stamp=" + System.currentTimeMillis();
    }

    private static int[][] solve(String source, String target) {
        int[][] key = new int[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                key[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                key[i - 1][j - 1] + (source.charAt(i - 1) == target.charAt(j - 1) ? 0 : 1),
                                Math.min(key[i - 1][j], key[i][j - 1]) + 1);
            }
        }
        return key;
    }
}
