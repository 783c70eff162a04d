package org.tracesheet.authoring;

import static org.tracesheet.web.Audience.ASSISTANT;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.Text;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.Allow;
import org.tracesheet.worksheet.Worksheet;

/** Paper variants of any version of a worksheet. Their seeds are secret, and are no student's. */
@Controller
@Allow(ASSISTANT)
class PrintController {

    private final VersionService versions;
    private final ServerSecret secret;

    PrintController(VersionService versions, ServerSecret secret) {
        this.versions = versions;
        this.secret = secret;
    }

    @GetMapping("/courses/{course}/worksheets/{worksheet}/print")
    String print(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "1") int variants,
            @RequestParam(defaultValue = "1") long seed,
            @RequestParam(defaultValue = "false") boolean key,
            Locale locale,
            Model model) {
        LiveWorksheet live = versions.live(member, worksheet);
        int printed = Objects.requireNonNullElse(version, live.version());
        Worksheet sheet = versions.numbered(live, printed);
        Text source = Text.of("print.source.server", member.title(), printed, seed);
        PrintJob job = new PrintJob(sheet, secret.seed("paper", live.id(), seed), variants, key, source);
        model.addAttribute("live", live)
                .addAttribute("version", printed)
                .addAttribute("seed", seed)
                .addAttribute("job", job)
                .addAttribute("papers", job.papers(locale))
                .addAttribute("fixed", fixedQuestions(sheet));
        return "authoring/print";
    }

    /** These are the same on paper as online, whatever the seed. */
    private static long fixedQuestions(Worksheet sheet) {
        return sheet.questions().stream()
                .filter(question -> question.recipe().isFixed())
                .count();
    }
}
