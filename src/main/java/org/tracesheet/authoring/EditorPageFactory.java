package org.tracesheet.authoring;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.worksheet.Worksheet;

/** Makes the editor's page. */
@Component
class EditorPageFactory {

    private final EditorPreviewService previews;
    private final VersionService versions;

    EditorPageFactory(EditorPreviewService previews, VersionService versions) {
        this.previews = previews;
        this.versions = versions;
    }

    /** {@code live} is null for a worksheet that has not been saved yet. */
    ModelAndView of(Member author, @Nullable LiveWorksheet live, EditorForm manuscript, Locale locale) {
        return new ModelAndView("authoring/editor")
                .addObject("here", live == null ? author.path() + "/editor" : path(author, live))
                .addObject("live", live)
                .addObject("history", live == null ? List.of() : versions.history(author, live, locale))
                .addObject("manuscript", manuscript)
                .addObject("mostBytes", Worksheet.MOST_BYTES)
                .addObject("students", previews.students(author))
                .addObject("preview", previews.of(author, manuscript, locale));
    }

    static String path(Member author, LiveWorksheet live) {
        return author.path() + "/worksheets/" + live.slug() + "/edit";
    }
}
