package org.tracesheet.authoring;

import static org.tracesheet.web.Audience.INSTRUCTOR;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.SessionService;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.SignInRequiredException;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Takes the editor's form. Whatever goes wrong, the answer holds what was typed. */
@Controller
@Allow(INSTRUCTOR)
class EditorSaveController {

    private final EditorPageFactory pages;
    private final EditorPreviewService previews;
    private final VersionService versions;

    EditorSaveController(EditorPageFactory pages, EditorPreviewService previews, VersionService versions) {
        this.pages = pages;
        this.previews = previews;
        this.versions = versions;
    }

    @PostMapping({"/courses/{course}/editor", "/courses/{course}/worksheets/{worksheet}/edit"})
    ModelAndView submit(
            Member member,
            @PathVariable(required = false) @Nullable String worksheet,
            @RequestParam Map<String, String> form,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Locale locale,
            RedirectAttributes flash)
            throws IOException {
        LiveWorksheet live = worksheet == null ? null : versions.live(member, worksheet);
        EditorForm typed = live == null
                ? EditorForm.read(form).over(0)
                : EditorForm.read(form).named(live.slug());
        if (file != null && !String.valueOf(file.getOriginalFilename()).isEmpty()) {
            try {
                typed = typed.loading(file);
            } catch (BadYamlException bad) {
                return refused(
                        pages.of(member, live, typed, locale),
                        Text.of("editor.bad-file", bad.errors().get(0).cause()));
            }
        }
        return "save".equals(form.get("_do"))
                ? save(member, live, typed, locale, flash)
                : pages.of(member, live, typed, locale).addObject("unsaved", true);
    }

    @ExceptionHandler(SignInRequiredException.class)
    ModelAndView signedOut(HttpServletRequest request) {
        return handBack(HttpStatus.UNAUTHORIZED, Text.of("editor.signed-out"), request);
    }

    @ExceptionHandler({DataAccessException.class, TransactionException.class})
    ModelAndView databaseAway(HttpServletRequest request) {
        return handBack(HttpStatus.SERVICE_UNAVAILABLE, Text.of("editor.database-away"), request);
    }

    private ModelAndView save(
            Member author, @Nullable LiveWorksheet live, EditorForm typed, Locale locale, RedirectAttributes flash) {
        try {
            LiveWorksheet saved =
                    versions.save(author, typed.slug(previews.read(author, typed)), typed.source(), typed.base());
            flash.addFlashAttribute("notice", Text.of("editor.saved", saved.version()));
            return new ModelAndView("redirect:" + EditorPageFactory.path(author, saved));
        } catch (BadYamlException bad) {
            return refused(pages.of(author, live, typed, locale), Text.of("editor.has-errors"));
        } catch (VersionService.EditConflictException editConflictException) {
            ModelAndView page = conflict(author, live == null, editConflictException.live(), typed, locale);
            page.setStatus(HttpStatus.CONFLICT);
            return page;
        } catch (HttpStatusException readOnly) {
            return refused(pages.of(author, null, typed, locale), Text.of("editor.name-taken", typed.name()));
        } catch (BadInputException bad) {
            return refused(pages.of(author, live, typed, locale), bad.text());
        }
    }

    /** Having seen the other text, the author may save over it; a name that is taken needs changing. */
    private ModelAndView conflict(Member author, boolean isNew, LiveWorksheet theirs, EditorForm typed, Locale locale) {
        if (isNew || theirs.readOnly()) {
            return refused(pages.of(author, null, typed, locale), Text.of("editor.name-taken", theirs.slug()));
        }
        return refused(
                        pages.of(author, theirs, typed.over(theirs.version()), locale),
                        Text.of("editor.overtaken", theirs.version()))
                .addObject("theirs", theirs.sheet().source());
    }

    private static ModelAndView refused(ModelAndView page, Text reason) {
        page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return page.addObject("trouble", reason).addObject("unsaved", true);
    }

    /** This page needs neither an account nor the database. */
    private static ModelAndView handBack(HttpStatus status, Text reason, HttpServletRequest request) {
        Map<String, String> form = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> form.put(name, values[0]));
        return new ModelAndView("authoring/unsaved", status)
                .addObject("trouble", reason)
                .addObject(
                        "here",
                        SessionService.localPath(request.getRequestURI()
                                .substring(request.getContextPath().length())))
                .addObject("manuscript", EditorForm.read(form));
    }
}
