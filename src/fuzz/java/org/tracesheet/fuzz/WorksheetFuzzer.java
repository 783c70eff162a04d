package org.tracesheet.fuzz;

import java.util.Locale;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.view.ProblemView;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

/** Reads bytes as a worksheet and as a course's settings. A worksheet that is accepted must be fit to hand out. */
public final class WorksheetFuzzer {

    private static final CourseSettings COURSE = CourseSettings.titled("Sample course");

    private WorksheetFuzzer() {}

    public static void fuzzerInitialize() {
        FuzzInputs.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] file) {
        Invariants.readsOrRefuses(() -> CourseSettings.read("course.yaml", file));
        Invariants.readsOrRefuses(() -> {
            for (Question question : Worksheet.read("sample.yaml", file, COURSE).drawQuestions(1)) {
                Given given = question.recipe().generate(1);
                Problem problem = given.pose().asking(question.ask());
                Invariants.checkUsable(given, problem);
                ProblemView.of(problem, Locale.ENGLISH)
                        .withPrompt(question.prompt())
                        .promptHtml();
            }
        });
    }
}
