package org.tracesheet.benchmark;

/** A signed-in student. Each action checks its replies, and no two answers in a row are alike. */
final class Student {

    static final String PASSWORD = "borders of a word";

    private final String id;
    private final Client browser;
    private String csrf;
    private String worksheet;
    private Matrix matrix;
    private int slip = 10;

    Student(String id, Client browser) {
        this.id = id;
        this.browser = browser;
    }

    String id() {
        return id;
    }

    /** What the last cell held in the last answer that was sent. */
    int slip() {
        return slip;
    }

    void claim(String link) {
        csrf = "_csrf=" + Matrix.hidden(browser.get(link).expect(200).body(), "_csrf");
        browser.post(link, csrf + "&password=" + PASSWORD).expect(302);
    }

    void signIn() {
        csrf = "_csrf=" + Matrix.hidden(browser.get("/login").expect(200).body(), "_csrf");
        browser.follow(browser.post("/login", csrf + "&username=" + id + "&password=" + PASSWORD))
                .showing("Sample " + id);
    }

    void openQuestion(String slug) {
        worksheet = Cohort.PATH + "/worksheets/" + slug;
        matrix = new Matrix(browser.get(worksheet + "/questions/1").expect(200).body());
    }

    void openExam(String slug) {
        worksheet = Cohort.PATH + "/worksheets/" + slug;
        browser.get(worksheet).showing(worksheet + "/start");
    }

    void start() {
        matrix = new Matrix(browser.follow(browser.post(worksheet + "/start", csrf))
                .showing("role=\"timer\"")
                .body());
    }

    void autosave() {
        browser.post(worksheet + "/questions/1/draft", nextAnswer()).expect(204);
    }

    String submit() {
        return browser.follow(browser.post(worksheet + "/questions/1", nextAnswer()))
                .showing("id=\"result\"")
                .body();
    }

    void submitAndSeeMarks() {
        String page = submit();
        String marked = "\" data-spot=\"" + Matrix.LAST_CELL + "\"><span class=\"value\">" + slip + "<";
        if (Matrix.count("<td class=\"correct", page) < 48
                || Matrix.count("<td class=\"wrong", page) != 1
                || !page.contains(marked)) {
            throw new AssertionError("The last cell alone should be wrong in " + page);
        }
    }

    void handIn() {
        browser.follow(browser.post(worksheet + "/hand-in", csrf)).showing("Handed in");
    }

    private String nextAnswer() {
        slip = slip == 999 ? 10 : slip + 1;
        return matrix.with(slip);
    }
}
