package org.tracesheet.authoring;

import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.Text;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.worksheet.Worksheet;

/** The page of paper variants, for any version of a worksheet. Their seeds are secret, and no student has them. */
@Controller
@Allow(Audience.ASSISTANT)
class PrintController {

    private final VersionService versions;
    private final ServerSecret secret;

    PrintController(VersionService versions, ServerSecret secret) {
        this.versions = versions;
        this.secret = secret;
    }

    @GetMapping("/courses/{course}/worksheets/{worksheet}/print")
    ModelAndView print(
            Member member,
            @PathVariable String worksheet,
            @RequestParam Optional<Integer> version,
            @RequestParam(defaultValue = "1") int variants,
            @RequestParam(defaultValue = "1") long seed,
            @RequestParam(defaultValue = "false") boolean key,
            Locale locale) {
        LiveWorksheet live = versions.live(member, worksheet);
        int printed = version.orElse(live.version());
        Worksheet sheet = versions.numbered(live, printed);
        Text source = Text.of("print.source.server", member.title(), printed, seed);
        PrintJob job = new PrintJob(sheet, secret.seed("paper", live.id(), seed), variants, key, source);
        // A fixed question is the same on paper as online, whatever the seed, so the page warns of it.
        long fixed =
                sheet.questions().stream().filter(one -> one.recipe().isFixed()).count();
        return new ModelAndView("authoring/print", "live", live)
                .addObject("version", printed)
                .addObject("seed", seed)
                .addObject("job", job)
                .addObject("papers", job.papers(locale))
                .addObject("fixed", fixed);
    }
}
