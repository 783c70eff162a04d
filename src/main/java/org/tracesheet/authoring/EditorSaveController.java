package org.tracesheet.authoring;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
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
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Takes the editor's form. Whatever goes wrong, the response holds what was typed. */
@Controller
@Allow(Audience.INSTRUCTOR)
class EditorSaveController {

    private final EditorPageFactory pages;
    private final VersionService versions;

    EditorSaveController(EditorPageFactory pages, VersionService versions) {
        this.pages = pages;
        this.versions = versions;
    }

    @PostMapping({"/courses/{course}/editor", "/courses/{course}/worksheets/{worksheet}/edit"})
    ModelAndView submit(
            Member member,
            @PathVariable(required = false) @Nullable String worksheet,
            @RequestParam Map<String, String> fields,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Locale locale)
            throws IOException {
        LiveWorksheet live = worksheet == null ? null : versions.live(member, worksheet);
        EditorForm form = EditorForm.read(fields);
        form = live == null ? form.withBase(0) : form.withName(live.slug());
        if (file != null && !String.valueOf(file.getOriginalFilename()).isEmpty()) {
            try {
                form = form.withFile(file);
            } catch (BadYamlException bad) {
                Text why = Text.of("editor.bad-file", bad.errors().get(0).cause());
                return refused(member, live, form, locale, why);
            }
        }
        return "save".equals(fields.get("_do"))
                ? save(member, live, form, locale)
                : pages.editor(member, live, form, locale).addObject("unsaved", true);
    }

    @ExceptionHandler(SignInRequiredException.class)
    ModelAndView signedOut(HttpServletRequest request) {
        return handBack(HttpStatus.UNAUTHORIZED, Text.of("editor.signed-out"), request);
    }

    @ExceptionHandler({DataAccessException.class, TransactionException.class})
    ModelAndView databaseAway(HttpServletRequest request) {
        return handBack(HttpStatus.SERVICE_UNAVAILABLE, Text.of("editor.database-away"), request);
    }

    private ModelAndView save(Member author, @Nullable LiveWorksheet live, EditorForm form, Locale locale) {
        try {
            LiveWorksheet saved = versions.save(author, form.slug(versions.parse(author, form.source())), form);
            Flash.notice("editor.saved", saved.version());
            return new ModelAndView("redirect:" + author.worksheetPath(saved.slug()) + "/edit");
        } catch (BadYamlException bad) {
            return refused(author, live, form, locale, Text.of("editor.has-errors"));
        } catch (VersionService.EditConflictException conflict) {
            ModelAndView page = conflict(author, live == null, conflict.live, form, locale);
            page.setStatus(HttpStatus.CONFLICT);
            return page;
        } catch (HttpStatusException readOnly) {
            return refused(author, null, form, locale, Text.of("editor.name-taken", form.name()));
        } catch (BadInputException bad) {
            return refused(author, live, form, locale, bad.text());
        }
    }

    /** Having seen the other author's text, this one may save over it. A new worksheet needs another name instead. */
    private ModelAndView conflict(Member author, boolean isNew, LiveWorksheet theirs, EditorForm form, Locale locale) {
        if (isNew || theirs.readOnly()) {
            return refused(author, null, form, locale, Text.of("editor.name-taken", theirs.slug()));
        }
        int version = theirs.version();
        return refused(author, theirs, form.withBase(version), locale, Text.of("editor.overtaken", version))
                .addObject("theirs", theirs.worksheet().source());
    }

    private ModelAndView refused(
            Member author, @Nullable LiveWorksheet live, EditorForm form, Locale locale, Text why) {
        return Forms.refused(pages.editor(author, live, form, locale), why).addObject("unsaved", true);
    }

    /** This page needs neither an account nor the database. */
    private static ModelAndView handBack(HttpStatus status, Text reason, HttpServletRequest request) {
        return new ModelAndView("authoring/unsaved", status)
                .addObject("trouble", reason)
                .addObject("here", Requests.localPath(request))
                .addObject("form", EditorForm.read(Requests.formFields(request)));
    }
}
